#include "api/areas/ruled_out.h"

#include "api/areas/item_lists.h"
#include "records/visit_state.h"

static void add_candidate(Arena *arena, const char *id, const DaysOff *closed, int from, PlacesDays *places) {
    bool may_be_closed = closed->weekdays != 0;
    ARRAY_EACH (span, closed->spans)
        may_be_closed = may_be_closed || span->to >= from;
    if (may_be_closed)
        ARRAY_ADD(arena, *places, (PlaceDays){id, from, NO_DATE});
}

PlacesDays ruled_out_candidates(Arena *arena, const ProblemRecord *problem, Names removed, int from) {
    PlacesDays places = {0};
    ARRAY_EACH (id, removed)
        ARRAY_ADD(arena, places, (PlaceDays){*id, from, NO_DATE});
    ARRAY_EACH (location, problem->locations)
        add_candidate(arena, location->identity.id, &location->place.closed, from, &places);
    ARRAY_EACH (request, problem->requests)
        add_candidate(arena, request->identity.id, &request->place.closed, from, &places);
    return places;
}

typedef struct {
    Arena *arena;
    Moment now;
    GHashTable *standing, *wanted; /* sets of keys */
    ImpliedChanges changes;
} Implying;

static char *key_of(Arena *arena, DisruptionKind kind, int date, const char *subject) {
    return (char *)arena_format(arena, "%d %d %s", kind, date, subject);
}

static void want(Implying *implying, DisruptionKind kind, int date, const char *subject) {
    char *key = key_of(implying->arena, kind, date, subject);
    if (!g_hash_table_add(implying->wanted, key) || g_hash_table_contains(implying->standing, key))
        return;
    Disruption implied = {
        .id = arena_adopt(implying->arena, g_uuid_string_random(), g_free),
        .kind = kind,
        .subject = subject,
        .from = date,
        .to = date,
        .known_from = implying->now,
        .withdrawn_at = MOMENT_NEVER,
    };
    ARRAY_ADD(implying->arena, implying->changes.added, implied);
}

ImpliedChanges ruled_out_changes(Arena *arena, const ProblemRecord *problem, TourSlots tours, PlannedVisits visits,
                                 Disruptions stored, Moment now) {
    Implying implying = {.arena = arena, .now = now, .standing = arena_table(arena), .wanted = arena_table(arena)};
    ARRAY_KEEP(arena, stored, old, disruption_is_implied(old) && old->withdrawn_at == MOMENT_NEVER);
    ARRAY_EACH (old, stored)
        g_hash_table_add(implying.standing, key_of(arena, old->kind, old->from, old->subject));
    ItemIndex items = item_index_new(arena, problem);
    ARRAY_EACH (tour, tours) {
        const SamplerRecord *sampler = item_index_find(&items, ITEM_SAMPLER, tour->sampler);
        if (!sampler || !sampler_works_on(sampler, problem->closed_dates, tour->date))
            want(&implying, SAMPLER_ABSENT, tour->date, tour->sampler);
    }
    ARRAY_EACH (visit, visits) {
        const PlaceRecord *place = item_index_place(&items, visit->place);
        if (!place || days_off_hold(&place->closed, planned_calendar_date(visit)))
            want(&implying, LOCATION_CLOSED, planned_calendar_date(visit), visit->place);
    }
    ARRAY_EACH (old, stored)
        if (!g_hash_table_contains(implying.wanted, key_of(arena, old->kind, old->from, old->subject)))
            ARRAY_ADD(arena, implying.changes.lifted, old->id);
    return implying.changes;
}
