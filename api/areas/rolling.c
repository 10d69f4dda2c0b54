#include "api/areas/rolling.h"

int location_period_of(const json_t *location, int since, int date) {
    int length = MAX(tree_int(location, "period_days", 1), 1);
    int offset = (date - tree_date(location, "period_start", since)) % length;
    return date - (offset < 0 ? offset + length : offset);
}

void location_roll(json_t *location, ItemPast past, int start_date) {
    int given = tree_date(location, "last_visit", NO_DATE);
    int last = MAX(given < start_date ? given : NO_DATE, past.last_done);
    if (last == NO_DATE && past.since != NO_DATE && past.since < start_date && tree_get(location, "max_gap_days"))
        last = past.since - 1;
    if (last != NO_DATE)
        tree_set_date(location, "last_visit", last);
    else if (given != NO_DATE)
        json_object_del(location, "last_visit");
    if (!tree_get(location, "period_days") || past.since == NO_DATE)
        return;
    if (!tree_get(location, "period_start"))
        tree_set_date(location, "period_start", past.since);
    /* What the user counted belongs to the period in which they did. */
    if (location_period_of(location, past.since, past.since) != location_period_of(location, past.since, start_date))
        json_object_del(location, "visits_done");
}

void request_roll(json_t *request, ItemPast past) {
    if (past.since != NO_DATE && !tree_get(request, "earliest") && !tree_get(request, "due"))
        tree_set_date(request, "due", past.since);
}
