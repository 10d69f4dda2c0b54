/* Keeps TERM_IMBALANCE up to date in one region. Other regions may have some of a sampler's days, so this one answers
 * for its share of each load's distance from the mean. */
#pragma once

#include "solver/search/partition.h"

/* One sampler's work in one period; see loads_account. */
typedef struct {
    double working_s; /* in all regions when the plan was divided, with the time before the horizon */
    double basis_s, fair_s;
    int own_days, free_days; /* this region's, and all that any may change */
    Cost added_s;            /* here since then */
    Cost imbalance_s;        /* its part of the term */
    double slope;            /* see Unevenness */
} Account;

typedef struct {
    const Problem *problem;
    Account *accounts;
    double least_slope; /* of the accounts that have days here */
} Balance;

/* Starts from the tours that the partition has evaluated, with no imbalance until the mean is taken. */
Balance *balance_new(const Partition *partition, int region);
void balance_free(Balance *balance);

/* These two return what they add to the term. */
Cost balance_take_mean(Balance *balance);
Cost balance_add_work(Balance *balance, int account, Cost added_s);

/* About what so much more work would add to the term. */
static inline Cost balance_marginal_s(const Balance *balance, int account, Cost added_s) {
    return (Cost)((double)added_s * (balance->accounts[account].slope - 1));
}

/* The least that it would add, whoever did it. */
static inline Cost balance_least_marginal_s(const Balance *balance, Cost added_s) {
    return (Cost)((double)added_s * balance->least_slope) - added_s;
}
