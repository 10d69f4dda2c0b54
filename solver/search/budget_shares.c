#include "solver/search/budget_shares.h"

static int key_in_slot(const Partition *partition, BudgetKind kind, int slot) {
    const Problem *problem = partition->problem;
    return budget_row(kind)->key(problem, problem_slot_day(problem, slot), slot % problem->sampler_count,
                                 &partition->evals[slot]);
}

static Cost share_of(const Partition *partition, int region, BudgetKind kind, int key) {
    SlotRange slots = budget_row(kind)->slots(partition->problem, key);
    Cost left = budget_row(kind)->limit(partition->problem, key);
    int own_slots = 0, free_slots = 0;
    for (int slot = slots.first; slot < slots.end; slot += slots.step) {
        if (key_in_slot(partition, kind, slot) == key)
            left -= budget_draw(kind, partition->evals[slot]);
        if (partition->slot_region[slot] == region)
            own_slots++;
        if (partition->slot_region[slot] != NO_REGION)
            free_slots++;
    }
    return left > 0 ? left * own_slots / GREATER(free_slots, 1) : left;
}

BudgetShares *budget_shares_new(const Subproblem *sub, const Partition *partition) {
    assert(partition->evals);
    BudgetShares *shares = NEW_ARRAY(BudgetShares, 1);
    shares->problem = sub->problem;
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++) {
        if (!budget_row(kind)->applies(sub->problem))
            continue;
        int key_count = budget_row(kind)->key_count(sub->problem);
        BudgetShare share = {RAW_ARRAY(Cost, key_count), RAW_ARRAY(int, sub->route_count)};
        for (int key = 0; key < key_count; key++)
            share.left[key] = share_of(partition, sub->region, kind, key);
        for (int route = 0; route < sub->route_count; route++)
            share.keys[route] = key_in_slot(partition, kind, sub->route_slots[route].slot);
        shares->of[kind] = share;
    }
    return shares;
}

void budget_shares_free(BudgetShares *shares) {
    if (!shares)
        return;
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++) {
        free(shares->of[kind].left);
        free(shares->of[kind].keys);
    }
    free(shares);
}

void budget_shares_change(BudgetShares *shares, int index, const Route *route, TourEval after) {
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++) {
        BudgetShare *share = &shares->of[kind];
        if (!share->left)
            continue;
        share->left[share->keys[index]] += budget_draw(kind, route->eval);
        share->keys[index] = budget_row(kind)->key(shares->problem, route->day, route->sampler, &after);
        share->left[share->keys[index]] -= budget_draw(kind, after);
    }
}

bool budget_shares_are_overdrawn(const BudgetShares *shares, int index) {
    for (BudgetKind kind = 0; kind < BUDGET_KIND_COUNT; kind++) {
        const BudgetShare *share = &shares->of[kind];
        if (share->left && share->left[share->keys[index]] < 0)
            return true;
    }
    return false;
}
