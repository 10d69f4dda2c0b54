/* Limits across tours. A budget has a key and a limit, and each tour with that key draws on it. */
#pragma once

#include "solver/model/plan.h"
#include "solver/rules/budget_row.h"

typedef enum { BUDGET_WEEK, BUDGET_KIND_COUNT } BudgetKind;

/* What a tour takes from its budget of that kind. This is not in the row, as the search asks it of every insertion. */
static inline Cost budget_draw(BudgetKind kind, TourEval eval) {
    const Cost draws[BUDGET_KIND_COUNT] = {[BUDGET_WEEK] = eval.duration_s};
    return draws[kind];
}

const BudgetRow *budget_row(BudgetKind kind);

/* Whether the problem has a budget of any kind. */
bool budgets_apply(const Problem *problem);

/* Whether such a tour is possible, and could take the slot beside the plan's other tours. */
bool budgets_allow(const Problem *problem, const Plan *plan, int slot, TourEval eval);

typedef bool IsHeld(const Problem *problem, int slot, Node site);
/* Takes stops out until no budget is overdrawn, the last first, but none that `is_held`. That may be NULL. */
void budgets_trim(const Problem *problem, Plan *plan, IsHeld *is_held);
