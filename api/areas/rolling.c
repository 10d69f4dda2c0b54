#include "api/areas/rolling.h"

#include "api/problem/rule_reader.h"

int locations_recall_from(const json_t *locations, int start_date) {
    int earliest = start_date;
    for (size_t i = 0; i < json_array_size(locations); i++) {
        g_auto(RevisitRule) rule = location_rule_dated(json_array_get(locations, i));
        earliest = MIN(earliest, revisit_recalls_from(&rule, start_date));
    }
    return earliest;
}

void location_roll(json_t *location, const Past *past, int start_date) {
    g_auto(RevisitRule) rule = location_rule_dated(location);
    Carried carried = revisit_roll(&rule, past, start_date);
    if (carried.last_visit != NO_DATE)
        tree_set_date(location, "last_visit", carried.last_visit);
    else if (rule.has_last_visit)
        json_object_del(location, "last_visit");
    if (carried.period_start != NO_DATE)
        tree_set_date(location, "period_start", carried.period_start);
    if (carried.visits_done > 0)
        json_object_set_new(location, "visits_done", json_integer(carried.visits_done));
    else if (rule.visits_done > 0)
        json_object_del(location, "visits_done");
}

void request_roll(json_t *request, int since) {
    if (since != NO_DATE && !tree_get(request, "earliest") && !tree_get(request, "due"))
        tree_set_date(request, "due", since);
}
