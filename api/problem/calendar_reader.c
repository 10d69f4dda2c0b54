#include "api/problem/calendar_reader.h"

#include <stdlib.h>

#include "api/json/tree.h"
#include "api/text/dates.h"

enum { MOST_DATES = 100000, MOST_WINDOWS = 48 };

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
        off[day] |= !listed[date_weekday(horizon.start_date + day)];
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

void hours_read(Field field, Place *place) {
    if (json_is_array(field.json) && json_array_size(field.json) == 0)
        field_error(field, "is empty; list at least one window, or leave hours out for any time");
    int count = field_length(field, MOST_WINDOWS);
    if (count == 0)
        return;
    Hours *hours = place->hours = NEW_ARRAY(Hours, count);
    for (int i = 0; i < count; i++) {
        Field window = field_item(&field, i);
        if (json_array_size(window.json) != 2) {
            field_error(window, "must be a pair of clock times, as in [[\"09:00\", \"12:00\"]]");
            continue;
        }
        hours[i] =
            (Hours){field_clock(field_item(&window, 0), 0), field_clock(field_item(&window, 1), SECONDS_PER_DAY)};
        if (hours[i].closes_s < hours[i].opens_s)
            field_error(window, "ends before it starts; swap them, or split a window that passes midnight");
    }
    qsort(hours, (size_t)count, sizeof *hours, compare_hours);
    place->hours_count = 1;
    for (int i = 1; i < count; i++) {
        Hours *last = &hours[place->hours_count - 1];
        if (hours[i].opens_s <= last->closes_s)
            last->closes_s = MAX(last->closes_s, hours[i].closes_s);
        else
            hours[place->hours_count++] = hours[i];
    }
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
