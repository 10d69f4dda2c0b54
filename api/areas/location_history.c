#include "api/areas/location_history.h"

#include "api/areas/definition.h"

GHashTable *location_versions_read(Arena *arena, ItemVersions stored) {
    GHashTable *by_id = arena_table(arena);
    ARRAY_EACH (version, stored) {
        LocationVersions *own = g_hash_table_lookup(by_id, version->id);
        if (!own) {
            own = ARENA_NEW(arena, LocationVersions);
            g_hash_table_insert(by_id, (char *)version->id, own);
        }
        ARRAY_ADD(arena, *own, (LocationVersion){version, stored_location_read(arena, version)});
    }
    return by_id;
}

LocationVersions location_versions_of(GHashTable *by_id, const char *id) {
    const LocationVersions *own = g_hash_table_lookup(by_id, id);
    return own ? *own : (LocationVersions){0};
}

Names versions_duties(Arena *arena, LocationVersions versions) {
    Names duties = {0};
    for (int i = versions.count - 1; i >= 0; i--)
        ARRAY_EACH (duty, versions.items[i].record.duties)
            if (!names_hold(duties, duty->identity.id))
                ARRAY_ADD(arena, duties, duty->identity.id);
    return duties;
}

Names versions_rule_owners(Arena *arena, LocationVersions versions) {
    Names owners = {0}, duties = versions_duties(arena, versions);
    ARRAY_EACH (version, versions)
        if (owners.count == 0 && location_owes(&version->record, NULL))
            ARRAY_ADD(arena, owners, NULL);
    ARRAY_EACH (duty, duties)
        ARRAY_ADD(arena, owners, *duty);
    return owners;
}

const LocationVersion *history_version_on(const LocationHistory *history, int date) {
    g_assert(history->versions.count > 0);
    int index = history->versions.count - 1;
    while (index > 0 && history->versions.items[index].stored->holds_from > date)
        index--;
    return &history->versions.items[index];
}

bool history_was_closed(const LocationHistory *history, int date) {
    const LocationRecord *location = &history_version_on(history, date)->record;
    if (days_off_hold(&(DaysOff){.spans = location->place.closed.spans}, date))
        return true;
    Disruptions closures = circumstances_of(history->circumstances, location->identity.id);
    ARRAY_EACH (closure, closures)
        if (!disruption_is_implied(closure) && disruption_closes(closure, date, moment_of(date + 1, -1)))
            return true;
    return false;
}

int history_closed_days(const LocationHistory *history, DaySpan days) {
    int count = 0;
    for (int date = days.from; date <= days.to; date++)
        if (history_was_closed(history, date))
            count++;
    return count;
}

bool location_owes(const LocationRecord *location, const char *duty) {
    return duty ? location_duty(location, duty) != NULL : location->duties.count == 0;
}

RevisitRule location_rule(const LocationRecord *location, const char *duty) {
    g_assert(location_owes(location, duty));
    return rule_build_dated(location, duty ? location_duty(location, duty) : NULL);
}

Seasons location_seasons(const LocationRecord *location, const DutyRecord *duty) {
    return duty && duty->rule.seasons.count > 0 ? duty->rule.seasons : location->rule.seasons;
}

bool visit_is_made(const Visit *visit, const Circumstances *circumstances) {
    return visit_state_is_made(visit_state(visit, circumstances));
}

bool visit_is_to_come(const Visit *visit, const Circumstances *circumstances) {
    return visit_state(visit, circumstances) == VISIT_PLANNED || visit_awaits_second_try(visit, circumstances);
}

Dates history_dates(Arena *arena, const LocationHistory *history, const char *duty, VisitTest *test) {
    Dates dates = {0};
    ARRAY_EACH (visit, history->visits) {
        bool is_listed = dates.count > 0 && dates.items[dates.count - 1] == visit->date;
        if (!is_listed && duties_overlap(visit->duty, duty) && test(visit, history->circumstances))
            ARRAY_ADD(arena, dates, visit->date);
    }
    return dates;
}

/* The last date that was out of season while a version, which has ended, held; or NO_DATE. */
static int last_day_out_of_season(const LocationVersion *version, const char *duty) {
    const LocationRecord *location = &version->record;
    if (!location_owes(location, duty) ||
        location_seasons(location, duty ? location_duty(location, duty) : NULL).count == 0)
        return NO_DATE;
    g_auto(RevisitRule) rule = location_rule(location, duty);
    int until = version->stored->ended_on;
    g_assert(until != NO_DATE);
    for (int date = until - 1; date >= MAX(version->stored->holds_from, until - PLACES_IN_A_YEAR); date--)
        if (!revisit_in_season(&rule, date))
            return date;
    return NO_DATE;
}

Past history_past(const LocationHistory *history, int earlier_count, const ItemVersion *version, const char *duty,
                  Dates done) {
    g_assert(earlier_count <= history->versions.count);
    const DutyStart *start = version_duty(version, duty);
    Past past = {
        .since = version_since(version, duty),
        .done = done.items,
        .done_count = done.count,
        .resumed = version->resumed_on,
        .rested = NO_DATE,
        .joined = MAX(history->added_on, start ? start->date : NO_DATE),
        .recounted = version_recounted_on(version, duty),
    };
    for (int i = earlier_count - 1; i >= 0 && past.rested == NO_DATE; i--)
        past.rested = last_day_out_of_season(&history->versions.items[i], duty);
    return past;
}
