/* What each kind of budget has to answer. A kind is one file that fills in a BudgetRow, and budget.c lists them. */
#pragma once

#include "solver/model/problem.h"
#include "solver/rules/tour_eval.h"

/* The slots from `first` to before `end`, `step` apart. */
typedef struct {
    int first, end, step;
} SlotRange;

/* A key numbers one budget of its kind, from 0. */
typedef struct {
    bool (*applies)(const Problem *problem);
    int (*key_count)(const Problem *problem);
    /* The budget that this tour draws on. */
    int (*key)(const Problem *problem, Day day, int sampler, const TourEval *eval);
    /* Every slot of the horizon whose tour could have that key. */
    SlotRange (*slots)(const Problem *problem, int key);
    /* The most that the plan's tours may draw together. It is negative if the past has already drawn more. */
    Cost (*limit)(const Problem *problem, int key);
} BudgetRow;

extern const BudgetRow WEEK_BUDGET;
