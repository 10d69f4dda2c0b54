/* How much each sampler works, against the others. A load is working time as a share of the time available. */
#pragma once

#include "solver/model/plan.h"

static inline bool loads_are_balanced(const Problem *problem) {
    return problem->balance_within >= 0;
}

/* What the sampler's limits allow over the horizon; NO_TOUR_LIMIT if nothing bounds that. */
Cost loads_available_s(const Problem *problem, int sampler);

/* Loads are evened out within each period: the horizon, and then the look-ahead. With one period for both, somebody's
 * share would always be planned for the days that are dropped. */
static inline int loads_period_count(const Problem *problem) {
    (void)problem;
    return 2;
}

static inline int loads_period(const Problem *problem, Day day) {
    return day < problem->days - problem->dropped_days ? 0 : 1;
}

/* An account is one sampler's work in one period. They are numbered by period, and then by sampler. */
static inline int loads_account(const Problem *problem, int sampler, Day day) {
    return loads_period(problem, day) * problem->sampler_count + sampler;
}

static inline int loads_account_count(const Problem *problem) {
    return loads_period_count(problem) * problem->sampler_count;
}

/* The work that the account starts with, from before the horizon. */
static inline Cost loads_opening_s(const Problem *problem, int account) {
    return account < problem->sampler_count ? problem->samplers[account].recent_s : 0;
}

/* What the account's load is a share of. */
Cost loads_basis_s(const Problem *problem, int account);

/* The price of unevenness, for one account. With the sampler's time added it never falls as they work more, so a visit
 * or a detour that serves nothing cannot pay. */
typedef struct {
    double price_s;
    double slope; /* what one more second of their work then costs in all */
} Unevenness;

/* `fair_s` is what the mean load would have them work. */
Unevenness loads_unevenness(const Problem *problem, double working_s, double fair_s);

/* The sum of those prices, given each account's working time in the plan. */
Cost loads_imbalance(const Problem *problem, const Cost *working_s);

/* Finds the samplers who can serve nothing, and so have no share in the mean. Call it once travel times are known. */
void loads_prepare(Problem *problem);
