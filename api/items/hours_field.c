#include "api/items/hours_field.h"

#include "api/items/labels.h"
#include "api/text/dates.h"
#include "solver/rules/hours.h"

static void read_windows(Arena *arena, Field field, int weekday, HoursRecord *hours) {
    for (int i = 0, count = field_length(field, MAX_WINDOWS); i < count; i++) {
        Field pair = field_item(&field, i);
        if (json_array_size(pair.json) != 2) {
            field_error(pair, "must be a pair of clock times, as in [[\"09:00\", \"12:00\"]]");
            continue;
        }
        Seconds opens_s = field_clock(field_item(&pair, 0), 0);
        Seconds closes_s = field_clock(field_item(&pair, 1), SECONDS_PER_DAY);
        ARRAY_ADD(arena, hours->windows, (OpeningWindow){weekday, opens_s, closes_s});
    }
}

static void read_hours(const Reading *reading, const FieldRow *row, Field field, void *member) {
    HoursRecord *hours = member;
    *hours = (HoursRecord){0};
    int errors_before = field.errors->count;
    if (json_is_object(field.json)) {
        Object week = object_open(field);
        hours->source = field.json;
        for (int weekday = 0; weekday < 7; weekday++)
            read_windows(reading->arena, object_field(&week, WEEKDAY_NAMES[weekday]), weekday, hours);
        object_close(&week);
    } else {
        read_windows(reading->arena, field, EVERY_WEEKDAY, hours);
    }
    hours->windows.capacity = 0;
    if (field.json && hours->windows.count == 0 && field.errors->count == errors_before)
        field_error(field, "is empty; list at least one window, or leave %s out for any time", row->key);
}

static bool hours_are_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return ((const HoursRecord *)member)->windows.count > 0;
}

static void put_windows(GString *out, const char *key, const HoursRecord *hours, int weekday) {
    bool has_any = false;
    ARRAY_EACH (window, hours->windows) {
        if (window->weekday != weekday)
            continue;
        if (!has_any)
            put_open(out, key, '[');
        has_any = true;
        put_open(out, NULL, '[');
        put_string(out, NULL, clock_text(window->opens_s).text);
        put_string(out, NULL, clock_text(window->closes_s).text);
        put_close(out, ']');
    }
    if (has_any)
        put_close(out, ']');
}

static void write_hours(GString *out, const FieldRow *row, const void *member) {
    const HoursRecord *hours = member;
    g_assert(hours->windows.count > 0);
    if (hours->windows.items[0].weekday == EVERY_WEEKDAY) {
        put_windows(out, row->key, hours, EVERY_WEEKDAY);
        return;
    }
    put_open(out, row->key, '{');
    for (int weekday = 0; weekday < 7; weekday++)
        put_windows(out, WEEKDAY_NAMES[weekday], hours, weekday);
    put_source_labels(out, hours->source);
    put_close(out, '}');
}

const FieldType HOURS_FIELD = {"hours", sizeof(HoursRecord), read_hours, hours_are_set, write_hours};
