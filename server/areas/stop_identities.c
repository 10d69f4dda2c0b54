#include "server/areas/stop_identities.h"

#include "api/roster/stop_ids.h"
#include "db/reports.h"
#include "records/visit_ids.h"

/* So that a year's roster need not be looked up visit by visit. */
enum { MOST_DAYS_EARLY = 31 };

/* A visit that was made early, and reported by its id, has taken that with it. */
static PlannedVisits without_those_made_early(const Area *area, PlannedVisits replaced) {
    Arena *arena = db_arena(area->db);
    Names ids = {0};
    ARRAY_EACH (plan, replaced)
        if (plan->date <= area->today + MOST_DAYS_EARLY)
            ARRAY_ADD(arena, ids, plan->visit_id);
    AllWhereabouts found = reports_find_visits(area->db, area->name, ids);
    GHashTable *reported = arena_table(arena);
    ARRAY_EACH (where, found)
        if (where->is_current)
            g_hash_table_insert(reported, (char *)where->id, where);
    PlannedVisits left = {0};
    ARRAY_EACH (plan, replaced) {
        const Whereabouts *report = g_hash_table_lookup(reported, plan->visit_id);
        if (!report || report->date == plan->date)
            ARRAY_ADD(arena, left, *plan);
    }
    return left;
}

/* A stop that shows a miss is planned no more, and has the id of its report. */
static const char *id_of_missed_stop(Arena *arena, Visits earlier, const char *place, int date) {
    Visits own = visits_on(earlier, place, date);
    return own.count > 0 ? own.items->id : visit_id_new(arena);
}

static bool is_of_stop(const PlannedVisit *plan, const PublishedTour *tour, int stop) {
    return plan->stop == stop && plan->date == tour->slot.date && g_str_equal(plan->sampler, tour->slot.sampler);
}

void identify_stops(const Area *area, PublishedTours added, PlannedVisits fresh, PlannedVisits replaced, int from) {
    Arena *arena = db_arena(area->db);
    Reports reports = reports_between(area->db, area->name, from, area->today);
    Visits earlier = visits_join(arena, without_those_made_early(area, replaced), reports);
    planned_visits_identify(arena, fresh, earlier);
    int next = 0;
    ARRAY_EACH (tour, added) {
        GString *ids = g_string_new("");
        for (int stop = 1; stop <= tour->places.count; stop++) {
            const char *place = tour->places.items[stop - 1], *id = NULL;
            for (; next < fresh.count && is_of_stop(&fresh.items[next], tour, stop); next++)
                id = fresh.items[next].visit_id;
            if (!id)
                id = place ? id_of_missed_stop(arena, earlier, place, tour->slot.date) : NO_VISIT_ID;
            g_string_append(stop > 1 ? g_string_append_c(ids, ' ') : ids, id);
        }
        tour->visit_ids = arena_adopt(arena, g_string_free(ids, false), g_free);
    }
    g_assert(next == fresh.count);
}
