#include "solver/search/ledger.h"

#include "solver/rules/loads.h"
#include <math.h>

static Ledger *ledger_new(const Patch *patch) {
    const Problem *problem = patch->problem;
    int weeks = loads_week_count(problem);
    Ledger *ledger = NEW_ARRAY(Ledger, 1);
    *ledger =
        (Ledger){NEW_ARRAY(Account, 2 * (int64_t)problem->sampler_count),
                 NEW_ARRAY(Cost, (int64_t)problem->sampler_count * weeks), NEW_ARRAY(Cost *, patch->route_count), 1};
    for (int route = 0; route < patch->route_count; route++)
        ledger->route_spare[route] = &ledger->spare_s[patch->routes[route].problem_sampler * weeks +
                                                      problem_week(problem, patch->routes[route].day)];
    return ledger;
}

static void open_accounts(Patch *patch, const Partition *partition, int sampler, int region) {
    const Problem *problem = patch->problem;
    Account *accounts = patch->ledger->accounts;
    for (int index = sampler; index < 2 * problem->sampler_count; index += problem->sampler_count)
        accounts[index] = (Account){.working_s = (double)loads_opening_s(problem, index),
                                    .basis_s = (double)loads_basis_s(problem, index),
                                    .slope = 1};
    for (int week = 0, day = 0; week < loads_week_count(problem); week++) {
        Cost spare = problem_week_room(problem, sampler, week);
        int own = 0, free_days = 0;
        for (; day < problem->days && problem_week(problem, day) == week; day++) {
            int slot = problem_slot(problem, day, sampler);
            bool is_own = partition->slot_region[slot] == region, is_free = partition->slot_region[slot] != NO_REGION;
            Account *account = &accounts[loads_account(problem, sampler, day)];
            spare -= partition->durations_s[slot];
            account->working_s += (double)partition->durations_s[slot];
            account->own_days += is_own;
            account->free_days += is_free;
            own += is_own;
            free_days += is_free;
        }
        patch->ledger->spare_s[sampler * loads_week_count(problem) + week] =
            spare > 0 ? spare * own / GREATER(free_days, 1) : spare;
    }
}

void ledger_load(Patch *patch, const Partition *partition) {
    if (!partition->durations_s || patch->route_count == 0)
        return;
    patch->ledger = patch->ledger ? patch->ledger : ledger_new(patch);
    for (int sampler = 0; sampler < patch->problem->sampler_count; sampler++)
        open_accounts(patch, partition, sampler, partition->slot_region[patch->routes[0].slot]);
    ledger_aim(patch);
}

/* The other regions are taken to do as this one does. */
static double expected_s(const Account *account) {
    return account->working_s + (double)account->added_s * account->free_days / GREATER(account->own_days, 1);
}

static void reprice(Patch *patch, Account *account) {
    Unevenness unevenness = loads_unevenness(patch->problem, expected_s(account), account->fair_s);
    Cost price = (Cost)(unevenness.price_s * account->own_days / GREATER(account->free_days, 1));
    patch->totals.imbalance_s += price - account->price_s;
    account->price_s = price;
    account->slope = unevenness.slope;
}

static void aim_accounts(Patch *patch, Account *first) {
    const Account *end = first + patch->problem->sampler_count;
    double working = 0, basis = 0;
    for (const Account *account = first; account < end; account++) {
        working += expected_s(account);
        basis += account->basis_s;
    }
    for (Account *account = first; account < end; account++) {
        account->fair_s = working * account->basis_s / fmax(basis, 1);
        reprice(patch, account);
        if (account->own_days > 0)
            patch->ledger->least_slope = fmin(patch->ledger->least_slope, account->slope);
    }
}

void ledger_aim(Patch *patch) {
    if (!patch->ledger || patch->problem->balance_within < 0)
        return;
    patch->ledger->least_slope = 1;
    aim_accounts(patch, patch->ledger->accounts);
    aim_accounts(patch, patch->ledger->accounts + patch->problem->sampler_count);
}

void ledger_add(Patch *patch, const Route *route, Cost added_s) {
    Account *account = &patch->ledger->accounts[route->account];
    *patch->ledger->route_spare[route - patch->routes] -= added_s;
    account->added_s += added_s;
    if (patch->problem->balance_within >= 0)
        reprice(patch, account);
}

void ledger_free(Ledger *ledger) {
    if (!ledger)
        return;
    free(ledger->accounts);
    free(ledger->spare_s);
    free(ledger->route_spare);
    free(ledger);
}
