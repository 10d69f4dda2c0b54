/* What one region may still draw on each budget. Other regions may have tours with the same key, so what is left of a
 * budget is shared out by their numbers of slots. */
#pragma once

#include "solver/rules/budget.h"
#include "solver/search/route.h"

typedef struct {
    Cost *left; /* by key; NULL if the problem has no budget of this kind */
    int *keys;  /* by route */
} BudgetShare;

typedef struct {
    const Problem *problem;
    BudgetShare of[BUDGET_KIND_COUNT];
} BudgetShares;

/* Starts from the tours that the partition has evaluated. */
BudgetShares *budget_shares_new(const Subproblem *sub, const Partition *partition);
void budget_shares_free(BudgetShares *shares);

/* Gives back what the route draws, and draws for what it is about to be. */
void budget_shares_change(BudgetShares *shares, int index, const Route *route, TourEval after);
bool budget_shares_are_overdrawn(const BudgetShares *shares, int index);

/* Whether the route's budgets have room for that change. One that gives it another key is judged once it is made. */
static inline bool budget_shares_allow(const BudgetShares *shares, int index, TourEval before, TourEval after) {
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++) {
        const BudgetShare *share = &shares->of[kind];
        if (share->left && budget_draw(kind, after) - budget_draw(kind, before) > share->left[share->keys[index]])
            return false;
    }
    return true;
}
