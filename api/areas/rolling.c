#include "api/areas/rolling.h"

#include "api/areas/legacy.h"

json_t *location_owed(json_t *location, size_t index) {
    json_t *duties = tree_get(location, "duties");
    return duties ? json_array_get(duties, index) : index == 0 ? location : NULL;
}

json_t *location_find_owed(json_t *location, const char *duty) {
    json_t *owed;
    for (size_t i = 0; (owed = location_owed(location, i)); i++)
        if (owed == location ? !duty : g_strcmp0(tree_id(owed, "id").text, duty) == 0)
            break;
    return owed;
}

int versions_last_rest(const json_t *versions, size_t count, const char *duty) {
    while (count-- > 0) {
        const json_t *version = json_array_get(versions, count);
        json_t *location = json_object_get(version, "location"), *owed = location_find_owed(location, duty);
        if (!owed || !(tree_get(owed, "seasons") || tree_get(location, "seasons")))
            continue;
        g_auto(RevisitRule) rule = location_rule_dated(owed, location);
        int until = tree_date(version, "until", 0), from = MAX(tree_date(version, "from", 0), until - PLACES_IN_A_YEAR);
        for (int date = until - 1; date >= from; date--)
            if (!revisit_in_season(&rule, date))
                return date;
    }
    return NO_DATE;
}

int locations_recall_from(const json_t *locations, int start_date) {
    int earliest = start_date;
    for (size_t i = 0; i < json_array_size(locations); i++) {
        json_t *location = json_array_get(locations, i), *owed;
        for (size_t at = 0; (owed = location_owed(location, at)); at++) {
            g_auto(RevisitRule) rule = location_rule_dated(owed, location);
            earliest = MIN(earliest, revisit_recalls_from(&rule, start_date));
        }
    }
    return earliest;
}

void location_roll(json_t *location, const char *duty, const Past *past, int start_date) {
    json_t *owed = location_find_owed(location, duty);
    if (!owed)
        return;
    g_auto(RevisitRule) rule = location_rule_dated(owed, location);
    Carried carried = revisit_roll(&rule, past, start_date);
    if (carried.last_visit != NO_DATE)
        tree_set_date(owed, "last_visit", carried.last_visit);
    else if (rule.has_last_visit)
        json_object_del(owed, "last_visit");
    if (carried.period_start != NO_DATE)
        tree_set_date(owed, "period_start", carried.period_start);
    for (int i = rule.pattern_count - 1; i >= 0; i--)
        if (carried.is_pattern_lost[i])
            json_array_remove(json_object_get(owed, "patterns"), (size_t)i);
    if (carried.visits_done > 0)
        json_object_set_new(owed, "visits_done", json_integer(carried.visits_done));
    else if (rule.visits_done > 0)
        json_object_del(owed, "visits_done");
}

void request_roll(json_t *request, int since) {
    if (since != NO_DATE && !tree_get(request, "earliest") && !tree_get(request, "due"))
        tree_set_date(request, "due", since);
}
