#include "solver/search/balance.h"

#include <assert.h>
#include <math.h>

#include "solver/rules/loads.h"

Balance *balance_new(const Partition *partition, int region) {
    const Problem *problem = partition->problem;
    assert(loads_are_balanced(problem) && partition->evals);
    Balance *balance = NEW_ARRAY(Balance, 1);
    *balance = (Balance){problem, NEW_ARRAY(Account, loads_account_count(problem)), .least_slope = 1};
    for (int account = 0; account < loads_account_count(problem); account++)
        balance->accounts[account] = (Account){.working_s = (double)loads_opening_s(problem, account),
                                               .basis_s = (double)loads_basis_s(problem, account),
                                               .slope = 1};
    for (Day day = 0; day < problem->days; day++)
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            int slot = problem_slot(problem, day, sampler);
            Account *account = &balance->accounts[loads_account(problem, sampler, day)];
            account->working_s += (double)partition->evals[slot].duration_s;
            if (partition->slot_region[slot] == region)
                account->own_days++;
            if (partition->slot_region[slot] != NO_REGION)
                account->free_days++;
        }
    return balance;
}

void balance_free(Balance *balance) {
    if (!balance)
        return;
    free(balance->accounts);
    free(balance);
}

/* The other regions are taken to do as this one does. */
static double expected_s(const Account *account) {
    return account->working_s + (double)account->added_s * account->free_days / GREATER(account->own_days, 1);
}

static Cost reprice(const Balance *balance, Account *account) {
    Unevenness unevenness = loads_unevenness(balance->problem, expected_s(account), account->fair_s);
    Cost before_s = account->imbalance_s;
    account->imbalance_s = (Cost)(unevenness.price_s * account->own_days / GREATER(account->free_days, 1));
    account->slope = unevenness.slope;
    return account->imbalance_s - before_s;
}

static Cost take_mean_of_period(Balance *balance, int period) {
    int count = balance->problem->sampler_count;
    Account *accounts = balance->accounts + period * count;
    double working_s = 0, basis_s = 0;
    for (int i = 0; i < count; i++) {
        working_s += expected_s(&accounts[i]);
        basis_s += accounts[i].basis_s;
    }
    Cost added_s = 0;
    for (int i = 0; i < count; i++) {
        accounts[i].fair_s = working_s * accounts[i].basis_s / fmax(basis_s, 1);
        added_s += reprice(balance, &accounts[i]);
        if (accounts[i].own_days > 0)
            balance->least_slope = fmin(balance->least_slope, accounts[i].slope);
    }
    return added_s;
}

Cost balance_take_mean(Balance *balance) {
    balance->least_slope = 1;
    Cost added_s = 0;
    for (int period = 0; period < loads_period_count(balance->problem); period++)
        added_s += take_mean_of_period(balance, period);
    return added_s;
}

Cost balance_add_work(Balance *balance, int account, Cost added_s) {
    balance->accounts[account].added_s += added_s;
    return reprice(balance, &balance->accounts[account]);
}
