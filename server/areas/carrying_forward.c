#include "server/areas/carrying_forward.h"

#include "api/areas/worked.h"
#include "db/added_locations.h"
#include "db/items.h"
#include "db/published_tours.h"
#include "db/reports.h"
#include "records/coming_item.h"
#include "server/areas/area_visits.h"

/* The days of each place whose visits rolling needs. */
static PlacesDays days_to_recall(const Area *area, const ProblemRecord *problem) {
    Arena *arena = db_arena(area->db);
    ItemIndex items = item_index_new(arena, problem);
    PlacesDays places = reports_since_last_done(area->db, area->name, problem->start_date);
    ARRAY_EACH (days, places) {
        const LocationRecord *location = item_index_find(&items, ITEM_LOCATION, days->place);
        if (location)
            days->from = MIN(days->from, location_recalls_from(location, problem->start_date));
    }
    ARRAY_EACH (request, problem->requests)
        if (request->identity.id)
            ARRAY_ADD(arena, places, (PlaceDays){request->identity.id, NO_DATE, problem->start_date - 1});
    return places;
}

static bool stays_open(const Definition *definition, RequestRecord *request, const AreaVisits *past, Assumed *assumed) {
    const StoredItem *stored = definition_stored(definition, ITEM_REQUEST, request->identity.id);
    if (!stored)
        return true;
    LocationHistory history = {.visits = visits_at(past->visits, stored->latest.id),
                               .circumstances = &past->circumstances};
    return request_roll(request, stored, &history, assumed);
}

Assumed carry_visits_forward(const Area *area, const Definition *definition, ProblemRecord *problem) {
    DB_SCOPE(area->db);
    AreaVisits past = area_visits_of(area, days_to_recall(area, problem));
    AddedLocations added = added_locations(area->db, area->name);
    ItemVersions ended = items_seasonal_versions(area->db, area->name);
    /* One that gives way to a coming change has not ended yet. */
    ARRAY_KEEP(db_arena(area->db), ended, version, version->ended_on <= MAX(area->today, problem->start_date));
    GHashTable *seasonal = location_versions_read(db_arena(area->db), ended);
    Assumed assumed = {0};
    ARRAY_EACH (location, problem->locations) {
        const StoredItem *stored = definition_stored(definition, ITEM_LOCATION, location->identity.id);
        if (!stored || item_starts_later(stored))
            continue;
        const char *id = stored->latest.id;
        LocationHistory history = {location_versions_of(seasonal, id), visits_at(past.visits, id), &past.circumstances,
                                   added_location_date(added, id)};
        location_roll(area->arena, location, stored, &history, problem->start_date, &assumed);
    }
    if (problem->requests.count > 0)
        ARRAY_KEEP(area->arena, problem->requests, request, stays_open(definition, request, &past, &assumed));
    return assumed;
}

void carry_hours_forward(const Area *area, const Definition *definition, ProblemRecord *problem) {
    if (!worked_is_needed(problem))
        return;
    DB_SCOPE(area->db);
    DaySpan recent = {problem->start_date - RECENT_DAYS, problem->start_date - 1};
    WorkedTours tours = published_tours_worked(area->db, area->name, recent);
    Circumstances circumstances = area_circumstances(area, recent.from);
    ARRAY_EACH (sampler, problem->samplers) {
        const StoredItem *stored = definition_stored(definition, ITEM_SAMPLER, sampler->identity.id);
        if (!stored)
            continue;
        Worked worked = {.since = stored->latest.since};
        ARRAY_EACH (tour, tours) {
            if (!g_str_equal(tour->first.sampler, stored->latest.id))
                continue;
            /* It was not driven if they were known to be absent before its first stop. */
            if (!tour->has_visits || !planned_sampler_was_absent(&tour->first, &circumstances))
                worked_add(&worked, tour->first.date, tour->working_s, problem->start_date);
        }
        worked_roll(problem, sampler, worked);
    }
}
