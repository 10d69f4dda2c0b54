#include "records/visit_ids.h"

const char *visit_id_new(Arena *arena) {
    return arena_adopt(arena, g_uuid_string_random(), g_free);
}

typedef ARRAY_OF(PlannedVisits) Stops;

static bool share_a_stop(const PlannedVisit *one, const PlannedVisit *other) {
    return one->date == other->date && one->stop == other->stop && g_str_equal(one->sampler, other->sampler);
}

static Stops stops_of(Arena *arena, PlannedVisits planned) {
    Stops stops = {0};
    ARRAY_EACH (plan, planned) {
        if (stops.count == 0 || !share_a_stop(plan, plan - 1))
            ARRAY_ADD(arena, stops, (PlannedVisits){.items = plan});
        stops.items[stops.count - 1].count++;
    }
    return stops;
}

static bool does_duty(PlannedVisits stop, const char *duty) {
    ARRAY_EACH (plan, stop)
        if (duties_overlap(plan->duty, duty))
            return true;
    return false;
}

static void set_id(PlannedVisits stop, const char *id) {
    ARRAY_EACH (plan, stop)
        plan->visit_id = id;
}

static void take_first_free_id(PlannedVisits stop, Visits candidates, GHashTable *taken) {
    ARRAY_EACH (visit, candidates) {
        bool may_go_there = visit->date == stop.items->date || !visit->report;
        if (may_go_there && does_duty(stop, visit->duty) && g_hash_table_add(taken, (char *)visit->id)) {
            set_id(stop, visit->id);
            return;
        }
    }
}

static int by_date(const void *left, const void *right) {
    const PlannedVisit *a = ((const PlannedVisits *)left)->items, *b = ((const PlannedVisits *)right)->items;
    return a->date != b->date ? a->date - b->date : (a > b) - (a < b);
}

void planned_visits_identify(Arena *arena, PlannedVisits fresh, Visits replaced) {
    g_autoptr(Arena) scratch = arena_new();
    GHashTable *taken = arena_table(scratch);
    Stops stops = stops_of(scratch, fresh);
    ARRAY_SORT(stops, by_date);
    ARRAY_EACH (stop, stops) {
        g_assert(!stop->items->visit_id);
        take_first_free_id(*stop, visits_on(replaced, stop->items->place, stop->items->date), taken);
    }
    ARRAY_EACH (stop, stops) {
        if (!stop->items->visit_id)
            take_first_free_id(*stop, visits_at(replaced, stop->items->place), taken);
        if (!stop->items->visit_id)
            set_id(*stop, visit_id_new(arena));
    }
}
