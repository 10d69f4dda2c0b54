/* How good a whole plan is. */
#pragma once

#include "solver/model/plan.h"
#include "solver/rules/objective.h"

typedef struct {
    Terms terms;
    /* These have no price. */
    Cost shortfall; /* without the sites' priorities */
    Cost visits, site_service_s;
} PlanScore;

/* Evaluates every tour afresh. One that is impossible, as a construction's may be on a closed night, counts as longer
 * than any other. */
PlanScore plan_score(const Problem *problem, const Plan *plan);
/* As terms_are_better, by the options' objective. */
bool plan_score_is_better(const Options *options, PlanScore one, PlanScore other);
