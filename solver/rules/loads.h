/* How much each sampler works: against their weekly limit, and against the others. */
#pragma once

#include "solver/model/plan.h"

static inline int loads_week_count(const Problem *problem) {
    return problem_week(problem, problem->days - 1) + 1;
}

/* What the sampler's limits allow over the horizon; NO_TOUR_LIMIT if nothing bounds that. */
Cost loads_available_s(const Problem *problem, int sampler);

/* Each sampler has an account for the horizon, and after all those one for the look-ahead. With one for both,
 * somebody's share would always be planned for the days that are dropped. */
static inline int loads_account(const Problem *problem, int sampler, Day day) {
    return sampler + (day >= problem->days - problem->dropped_days ? problem->sampler_count : 0);
}

/* The work that it starts with, from before the horizon. */
static inline Cost loads_opening_s(const Problem *problem, int account) {
    return account < problem->sampler_count ? problem->samplers[account].recent_s : 0;
}

/* What its load is a share of. */
Cost loads_basis_s(const Problem *problem, int account);

/* The price of unevenness, for one sampler. With their time added it never falls as they work more, so a visit or a
 * detour that serves nothing cannot pay. */
typedef struct {
    double price_s;
    double slope; /* what one more second of their work then costs in all */
} Unevenness;

/* `fair_s` is what the mean load would have them work. */
Unevenness loads_unevenness(const Problem *problem, double working_s, double fair_s);

/* The sum of those prices, given each account's working time in the plan. */
Cost loads_imbalance(const Problem *problem, const Cost *working_s);

/* Takes stops out of each week that is over its sampler's limit, the last first, but none that `is_held`. */
void loads_trim_weeks(const Problem *problem, Plan *plan, bool (*is_held)(const Problem *problem, int slot, Node site));

/* How long the slot's tour may be beside its sampler's others in that week. */
Cost loads_room_in_week(const Problem *problem, const Plan *plan, int slot);

/* Finds the samplers who can serve nothing, and so have no share in the mean. Call it once travel times are known. */
void loads_prepare(Problem *problem);
