/* How good a plan is. */
#pragma once

#include "solver/model/options.h"
#include "solver/model/plan.h"

typedef struct {
    Cost weighted_shortfall, shortfall, total_s, longest_tour_s, changes, visits, site_service_s;
    Cost imbalance_s; /* the price of uneven loads */
} PlanScore;

/* Times every tour afresh. All of them must be possible. */
PlanScore plan_score(const Problem *problem, const Plan *plan);
/* By weighted shortfall, then by the objective with the prices of changes and uneven loads, then by total time. */
bool plan_score_is_better(const Options *options, PlanScore a, PlanScore b);
