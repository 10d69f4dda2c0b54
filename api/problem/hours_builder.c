#include "api/problem/hours_builder.h"

#include "solver/rules/hours.h"

static int by_opening(const void *left, const void *right) {
    return ((const Hours *)left)->opens_s - ((const Hours *)right)->opens_s;
}

/* Appends one day's windows, in order. Those that overlap are joined, unless service has to finish inside one. */
static void add_windows(const HoursRecord *record, int weekday, Place *place) {
    Hours given[MAX_WINDOWS];
    int count = 0;
    ARRAY_EACH (window, record->windows) {
        if (window->weekday != weekday)
            continue;
        g_assert(count < MAX_WINDOWS);
        bool passes_midnight = window->closes_s < window->opens_s;
        given[count++] = (Hours){window->opens_s, window->closes_s + (passes_midnight ? SECONDS_PER_DAY : 0)};
    }
    qsort(given, (size_t)count, sizeof *given, by_opening);
    for (int i = 0; i < count; i++) {
        Hours *last = i > 0 ? &place->hours[place->hours_count - 1] : NULL;
        if (last && given[i].opens_s <= last->closes_s && !place->finishes_in_hours)
            last->closes_s = MAX(last->closes_s, given[i].closes_s);
        else
            place->hours[place->hours_count++] = given[i];
    }
}

void hours_build(const PlaceRecord *record, Place *place) {
    const HoursRecord *hours = &record->hours;
    place->finishes_in_hours = record->finish_in_hours;
    if (hours->windows.count == 0)
        return;
    place->hours = NEW_ARRAY(Hours, hours->windows.count);
    if (hours->windows.items[0].weekday == EVERY_WEEKDAY) {
        add_windows(hours, EVERY_WEEKDAY, place);
        return;
    }
    for (int weekday = 0; weekday < 7; weekday++) {
        add_windows(hours, weekday, place);
        place->weekday_starts[weekday + 1] = (int16_t)place->hours_count;
    }
}
