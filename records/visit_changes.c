#include "records/visit_changes.h"

typedef struct {
    ARRAY_OF(PlannedStop) in_order;
    GHashTable *by_id;
} Stops;

static Stops stops_of(Arena *arena, PlannedVisits visits) {
    Stops stops = {.by_id = arena_table(arena)};
    /* Room for the most that there can be, so that the table's pointers stay good. */
    stops.in_order.items = arena_alloc(arena, visits.count, sizeof(PlannedStop));
    ARRAY_EACH (plan, visits) {
        g_assert(plan->visit_id);
        PlannedStop *stop = g_hash_table_lookup(stops.by_id, plan->visit_id);
        if (!stop) {
            stop = &stops.in_order.items[stops.in_order.count++];
            stop->plan = plan;
            g_hash_table_insert(stops.by_id, (char *)plan->visit_id, stop);
        }
        if (plan->duty)
            ARRAY_ADD(arena, stop->duties, plan->duty);
    }
    ARRAY_EACH (stop, stops.in_order)
        names_sort(stop->duties);
    return stops;
}

static bool have_same_slot(const PlannedVisit *one, const PlannedVisit *other) {
    return one->date == other->date && g_str_equal(one->sampler, other->sampler) && one->stop == other->stop &&
           one->start_s == other->start_s;
}

static bool have_same_duties(const PlannedStop *one, const PlannedStop *other) {
    if (one->duties.count != other->duties.count)
        return false;
    for (int i = 0; i < one->duties.count; i++)
        if (!g_str_equal(one->duties.items[i], other->duties.items[i]))
            return false;
    return true;
}

VisitChanges visit_changes(Arena *arena, PlannedVisits replaced, PlannedVisits fresh) {
    Stops earlier = stops_of(arena, replaced), later = stops_of(arena, fresh);
    VisitChanges changes = {0};
    ARRAY_EACH (stop, earlier.in_order)
        if (!g_hash_table_contains(later.by_id, stop->plan->visit_id))
            ARRAY_ADD(arena, changes, (VisitChange){.before = stop});
    ARRAY_EACH (after, later.in_order) {
        const PlannedStop *before = g_hash_table_lookup(earlier.by_id, after->plan->visit_id);
        if (!before || !have_same_slot(before->plan, after->plan) || !have_same_duties(before, after))
            ARRAY_ADD(arena, changes, (VisitChange){before, after});
    }
    return changes;
}
