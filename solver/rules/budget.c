#include "solver/rules/budget.h"

#include <assert.h>

#include "solver/rules/timing.h"

static const BudgetRow *const ROWS[BUDGET_KIND_COUNT] = {[BUDGET_WEEK] = &WEEK_BUDGET};

const BudgetRow *budget_row(BudgetKind kind) {
    assert(kind < BUDGET_KIND_COUNT);
    return ROWS[kind];
}

bool budgets_apply(const Problem *problem) {
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++)
        if (ROWS[kind]->applies(problem))
            return true;
    return false;
}

static int key_in_slot(const Problem *problem, BudgetKind kind, int slot, const TourEval *eval) {
    return ROWS[kind]->key(problem, problem_slot_day(problem, slot), slot % problem->sampler_count, eval);
}

/* What the plan's tours leave of the budget, apart from the one in `own_slot`. */
static Cost left_by_others(const Problem *problem, const Plan *plan, BudgetKind kind, int key, int own_slot) {
    SlotRange slots = ROWS[kind]->slots(problem, key);
    assert(slots.end <= plan->days * plan->sampler_count);
    Cost left = ROWS[kind]->limit(problem, key);
    for (int slot = slots.first; slot < slots.end; slot += slots.step) {
        if (slot == own_slot)
            continue;
        TourEval eval = tour_evaluate_in(problem, slot, &plan->tours[slot]);
        if (key_in_slot(problem, kind, slot, &eval) == key)
            left -= budget_draw(kind, eval);
    }
    return left;
}

bool budgets_allow(const Problem *problem, const Plan *plan, int slot, TourEval eval) {
    if (!tour_eval_is_possible(eval))
        return false;
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++) {
        if (!ROWS[kind]->applies(problem))
            continue;
        int key = key_in_slot(problem, kind, slot, &eval);
        if (budget_draw(kind, eval) > left_by_others(problem, plan, kind, key, slot))
            return false;
    }
    return true;
}

static void trim_tour(const Problem *problem, Plan *plan, int slot, IsHeld *is_held) {
    Tour *tour = &plan->tours[slot];
    for (int position = tour->count - 1; position >= 0; position--) {
        if (budgets_allow(problem, plan, slot, tour_evaluate_in(problem, slot, tour)))
            return;
        if (!is_held || !is_held(problem, slot, tour->sites[position]))
            tour_remove(tour, position);
    }
    /* Without its neighbours, a stop that is held may have no road. */
    if (tour->count > 0 && !tour_is_possible(problem, slot, tour))
        tour->count = 0;
}

void budgets_trim(const Problem *problem, Plan *plan, IsHeld *is_held) {
    if (!budgets_apply(problem))
        return;
    for (int slot = plan->days * plan->sampler_count - 1; slot >= 0; slot--)
        trim_tour(problem, plan, slot, is_held);
}
