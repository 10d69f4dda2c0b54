#include "api/items/field_types.h"

#include "api/text/dates.h"

int64_t integer_member(const FieldRow *row, const void *member) {
    if (row->size == sizeof(int64_t))
        return *(const int64_t *)member;
    int narrow;
    memcpy(&narrow, member, sizeof narrow); /* it may be an enum */
    return narrow;
}

static void set_integer(const FieldRow *row, void *member, int64_t value) {
    if (row->size == sizeof(int64_t)) {
        *(int64_t *)member = value;
        return;
    }
    int narrow = (int)value;
    g_assert(row->size == sizeof narrow && narrow == value);
    memcpy(member, &narrow, sizeof narrow);
}

static void read_integer(const Reading *reading G_GNUC_UNUSED, const FieldRow *row, Field field, void *member) {
    set_integer(row, member, field_integer(field, row->least, row->most, row->fallback));
}

static bool integer_is_set(const FieldRow *row, const void *member) {
    return integer_member(row, member) != row->fallback;
}

static void write_integer(GString *out, const FieldRow *row, const void *member) {
    put_integer(out, row->key, integer_member(row, member));
}

const FieldType INTEGER_FIELD = {"integer", 0, read_integer, integer_is_set, write_integer};
const FieldType DAYS_FIELD = {"days", 0, read_integer, integer_is_set, write_integer};

static void read_number(const Reading *reading G_GNUC_UNUSED, const FieldRow *row, Field field, void *member) {
    *(double *)member = field_number(field, (double)row->least, (double)row->most, (double)row->fallback);
}

static bool number_is_set(const FieldRow *row, const void *member) {
    return *(const double *)member != (double)row->fallback;
}

static void write_number(GString *out, const FieldRow *row, const void *member) {
    put_real(out, row->key, *(const double *)member);
}

const FieldType NUMBER_FIELD = {"number", sizeof(double), read_number, number_is_set, write_number};

static void read_flag(const Reading *reading G_GNUC_UNUSED, const FieldRow *row G_GNUC_UNUSED, Field field,
                      void *member) {
    *(bool *)member = field_boolean(field, false);
}

static bool flag_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return *(const bool *)member;
}

static void write_flag(GString *out, const FieldRow *row, const void *member) {
    put_boolean(out, row->key, *(const bool *)member);
}

const FieldType FLAG_FIELD = {"flag", sizeof(bool), read_flag, flag_is_set, write_flag};

static void read_choice(const Reading *reading G_GNUC_UNUSED, const FieldRow *row, Field field, void *member) {
    set_integer(row, member, field_choice(field, row->choices, (int)row->fallback));
}

static void write_choice(GString *out, const FieldRow *row, const void *member) {
    put_string(out, row->key, row->choices[integer_member(row, member)]);
}

const FieldType CHOICE_FIELD = {"choice", sizeof(int), read_choice, integer_is_set, write_choice};

static void read_id(const Reading *reading, const FieldRow *row G_GNUC_UNUSED, Field field, void *member) {
    *(const char **)member = field_borrow_id(field, reading->arena);
}

static void read_text(const Reading *reading G_GNUC_UNUSED, const FieldRow *row G_GNUC_UNUSED, Field field,
                      void *member) {
    *(const char **)member = field_string(field);
}

static bool text_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return *(const char *const *)member != NULL;
}

static void write_text(GString *out, const FieldRow *row, const void *member) {
    put_string(out, row->key, *(const char *const *)member);
}

const FieldType ID_FIELD = {"id", sizeof(char *), read_id, text_is_set, write_text};
const FieldType TEXT_FIELD = {"text", sizeof(char *), read_text, text_is_set, write_text};
const FieldType MONTH_DAY_FIELD = {"month_day", sizeof(char *), read_text, text_is_set, write_text};

static void read_names(const Reading *reading, const FieldRow *row, Field field, void *member) {
    Names *names = member;
    list_start(reading, row, field, sizeof *names->items, names);
    for (int i = 0; i < names->count; i++)
        names->items[i] = field_borrow_id(field_item(&field, i), reading->arena);
}

void put_names(GString *out, const char *key, Names names) {
    put_open(out, key, '[');
    ARRAY_EACH (name, names)
        put_string(out, NULL, *name);
    put_close(out, ']');
}

static void write_names(GString *out, const FieldRow *row, const void *member) {
    put_names(out, row->key, *(const Names *)member);
}

const FieldType NAMES_FIELD = {"names", sizeof(Names), read_names, list_is_set, write_names};

static void read_date(const Reading *reading G_GNUC_UNUSED, const FieldRow *row G_GNUC_UNUSED, Field field,
                      void *member) {
    *(int *)member = field_date(field, NO_DATE);
}

static bool date_is_set(const FieldRow *row G_GNUC_UNUSED, const void *member) {
    return *(const int *)member != NO_DATE;
}

static void write_date(GString *out, const FieldRow *row, const void *member) {
    g_assert(date_is_set(row, member));
    put_string(out, row->key, date_text(*(const int *)member).text);
}

const FieldType DATE_FIELD = {"date", sizeof(int), read_date, date_is_set, write_date};

static void read_dates(const Reading *reading, const FieldRow *row, Field field, void *member) {
    Dates *dates = member;
    list_start(reading, row, field, sizeof *dates->items, dates);
    for (int i = 0; i < dates->count; i++)
        dates->items[i] = field_date(field_item(&field, i), NO_DATE);
}

static void write_dates(GString *out, const FieldRow *row, const void *member) {
    put_open(out, row->key, '[');
    ARRAY_EACH (date, *(const Dates *)member)
        put_string(out, NULL, date_text(*date).text);
    put_close(out, ']');
}

const FieldType DATES_FIELD = {"dates", sizeof(Dates), read_dates, list_is_set, write_dates};

static void read_weekdays(const Reading *reading G_GNUC_UNUSED, const FieldRow *row, Field field, void *member) {
    if (json_is_array(field.json) && json_array_size(field.json) == 0)
        field_error(field, "is empty; list at least one day, or leave %s out for all seven", row->key);
    unsigned weekdays = 0;
    for (int i = 0, count = field_length(field, MOST_DATES); i < count; i++) {
        int weekday = field_choice(field_item(&field, i), WEEKDAY_NAMES, NOT_GIVEN);
        if (weekday != NOT_GIVEN)
            weekdays |= 1U << weekday;
    }
    *(unsigned *)member = weekdays;
}

static void write_weekdays(GString *out, const FieldRow *row, const void *member) {
    put_open(out, row->key, '[');
    for (int weekday = 0; weekday < 7; weekday++)
        if (*(const unsigned *)member & 1U << weekday)
            put_string(out, NULL, WEEKDAY_NAMES[weekday]);
    put_close(out, ']');
}

const FieldType WEEKDAYS_FIELD = {"weekdays", sizeof(unsigned), read_weekdays, integer_is_set, write_weekdays};

static void read_clock(const Reading *reading G_GNUC_UNUSED, const FieldRow *row, Field field, void *member) {
    *(Seconds *)member = field_clock(field, (Seconds)row->fallback);
}

static void write_clock(GString *out, const FieldRow *row, const void *member) {
    g_assert(*(const Seconds *)member % MINUTE_S == 0);
    put_string(out, row->key, clock_text(*(const Seconds *)member).text);
}

const FieldType CLOCK_FIELD = {"clock", sizeof(Seconds), read_clock, integer_is_set, write_clock};

static void read_clock_span(const Reading *reading G_GNUC_UNUSED, const FieldRow *row G_GNUC_UNUSED, Field field,
                            void *member) {
    ClockSpan *span = member;
    *span = (ClockSpan){.is_given = json_array_size(field.json) == 2};
    if (!span->is_given)
        return;
    span->from_s = field_clock(field_item(&field, 0), 0);
    span->to_s = field_clock(field_item(&field, 1), SECONDS_PER_DAY);
}

static void write_clock_span(GString *out, const FieldRow *row, const void *member) {
    const ClockSpan *span = member;
    put_open(out, row->key, '[');
    put_string(out, NULL, clock_text(span->from_s).text);
    put_string(out, NULL, clock_text(span->to_s).text);
    put_close(out, ']');
}

const FieldType CLOCK_SPAN_FIELD = {"clock_span", sizeof(ClockSpan), read_clock_span, flag_is_set, write_clock_span};
