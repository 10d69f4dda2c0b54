#include "api/problem/calendar_reader.h"

#include <stdlib.h>

#include "api/json/tree.h"
#include "api/text/dates.h"
#include "solver/rules/hours.h"

enum { MOST_DATES = 100000 };

static void mark(bool *days, Horizon horizon, int from, int to) {
    for (int day = MAX(from - horizon.start_date, 0); day <= MIN(to - horizon.start_date, horizon.days - 1); day++)
        days[day] = true;
}

bool span_read(Object *object, int *from, int *to) {
    Field last = field_required(object_field(object, "to"), "the last date, inclusive");
    *from = field_date(field_required(object_field(object, "from"), "the first date"), NO_DATE);
    *to = field_date(last, NO_DATE);
    if (*from == NO_DATE || *to == NO_DATE)
        return false;
    if (*to < *from)
        field_error(last, "is before from (%s); swap them", date_text(*from).text);
    return *to >= *from;
}

static void mark_weekdays(Field field, Horizon horizon, bool *off) {
    bool listed[8] = {false};
    int count = field_length(field, MOST_DATES);
    if (json_is_array(field.json) && json_array_size(field.json) == 0)
        field_error(field, "is empty; list at least one day, or leave weekdays out for all seven");
    for (int i = 0; i < count; i++)
        listed[field_choice(field_item(&field, i), WEEKDAY_NAMES, 7)] = true;
    for (int day = 0; day < horizon.days && count > 0; day++)
        off[day] |= !listed[calendar_weekday(horizon.start_date + day)];
}

bool *days_off_read(Object *object, const char *spans_key, Horizon horizon, const bool *closed) {
    Field weekdays = object_field(object, "weekdays"), spans = object_field(object, spans_key);
    if (!weekdays.json && !spans.json && !closed)
        return NULL;
    bool *off = NEW_ARRAY(bool, horizon.days);
    if (closed)
        COPY_ARRAY(off, closed, horizon.days);
    mark_weekdays(weekdays, horizon, off);
    for (int i = 0, count = field_length(spans, MOST_DATES); i < count; i++) {
        Object span = object_open(field_item(&spans, i));
        int from, to;
        if (span_read(&span, &from, &to))
            mark(off, horizon, from, to);
        object_close(&span);
    }
    return off;
}

bool *dates_read(Field field, Horizon horizon) {
    if (!field.json)
        return NULL;
    bool *days = NEW_ARRAY(bool, horizon.days);
    for (int i = 0, count = field_length(field, MOST_DATES); i < count; i++) {
        int date = field_date(field_item(&field, i), NO_DATE);
        if (date != NO_DATE)
            mark(days, horizon, date, date);
    }
    return days;
}

static int compare_hours(const void *left, const void *right) {
    return ((const Hours *)left)->opens_s - ((const Hours *)right)->opens_s;
}

/* Appends one day's windows, in order. Those that overlap are joined, unless service has to finish inside one. */
static void read_windows(Field field, Place *place) {
    int count = field_length(field, MAX_WINDOWS), kept = 0;
    Hours hours[MAX_WINDOWS] = {{0}};
    for (int i = 0; i < count; i++) {
        Field window = field_item(&field, i);
        if (json_array_size(window.json) != 2) {
            field_error(window, "must be a pair of clock times, as in [[\"09:00\", \"12:00\"]]");
            continue;
        }
        hours[i] =
            (Hours){field_clock(field_item(&window, 0), 0), field_clock(field_item(&window, 1), SECONDS_PER_DAY)};
        hours[i].closes_s += hours[i].closes_s < hours[i].opens_s ? SECONDS_PER_DAY : 0;
    }
    qsort(hours, (size_t)count, sizeof *hours, compare_hours);
    for (int i = 0; i < count; i++) {
        if (kept > 0 && hours[i].opens_s <= hours[kept - 1].closes_s && !place->finishes_in_hours)
            hours[kept - 1].closes_s = MAX(hours[kept - 1].closes_s, hours[i].closes_s);
        else
            hours[kept++] = hours[i];
    }
    if (kept > 0)
        place->hours = memory_resized(place->hours, place->hours_count + kept, sizeof *hours);
    for (int i = 0; i < kept; i++)
        place->hours[place->hours_count++] = hours[i];
}

void hours_read(Object *object, Place *place) {
    Field field = object_field(object, "hours");
    int errors_before = field.errors->count;
    place->finishes_in_hours = field_boolean(object_field(object, "finish_in_hours"), false);
    if (json_is_object(field.json)) {
        Object week = object_open(field);
        for (int weekday = 0; weekday < 7; weekday++) {
            read_windows(object_field(&week, WEEKDAY_NAMES[weekday]), place);
            place->weekday_starts[weekday + 1] = (int16_t)place->hours_count;
        }
        object_close(&week);
    } else {
        read_windows(field, place);
    }
    if (field.json && place->hours_count == 0 && field.errors->count == errors_before)
        field_error(field, "is empty; list at least one window, or leave hours out for any time");
}

/* A leap year, so that 02-29 exists. */
static int read_day_of_year(Field field) {
    const char *text = field_string(field_required(field, "a month and day, such as 05-15"));
    g_autofree char *dated = g_strconcat("2000-", text, NULL);
    int date = 0;
    if (text && !date_parse(dated, &date))
        field_error(field, "must be a month and day that exist, written MM-DD, not %.20s", text);
    return calendar_place(date);
}

DaySet *seasons_read(Field field) {
    if (json_is_array(field.json) && json_array_size(field.json) == 0)
        field_error(field, "is empty; list at least one season, or leave seasons out for all the year");
    int count = field_length(field, PLACES_IN_A_YEAR);
    DaySet *season = count > 0 ? NEW_ARRAY(DaySet, 1) : NULL;
    for (int i = 0; i < count; i++) {
        Object span = object_open(field_item(&field, i));
        int place = read_day_of_year(object_field(&span, "from")), last = read_day_of_year(object_field(&span, "to"));
        for (day_set_add(season, last); place != last; place = (place + 1) % PLACES_IN_A_YEAR)
            day_set_add(season, place);
        object_close(&span);
    }
    return season;
}

int seasons_longest(const DaySet *season) {
    enum { TWO_YEARS = 730 };
    int longest = 0;
    for (int date = 0, run = 0; date < TWO_YEARS; date++) {
        run = day_set_has(season, calendar_place(date)) ? run + 1 : 0;
        longest = MAX(longest, run);
    }
    return longest < TWO_YEARS ? longest : G_MAXINT;
}

DaySpan *spans_read(const json_t *list, int start_date, int *count) {
    DaySpan *spans = json_array_size(list) > 0 ? NEW_ARRAY(DaySpan, (int64_t)json_array_size(list)) : NULL;
    *count = 0;
    for (size_t i = 0; spans && i < json_array_size(list); i++) {
        int from = tree_date(json_array_get(list, i), "from", NO_DATE),
            to = tree_date(json_array_get(list, i), "to", NO_DATE);
        if (from != NO_DATE && to >= from)
            spans[(*count)++] = (DaySpan){from - start_date, to - start_date};
    }
    return spans;
}
