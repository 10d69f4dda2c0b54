#include "api/items/span_fields.h"

#include "api/items/field_types.h"
#include "api/text/dates.h"

static const FieldRow SPAN_ROWS[] = {
    {"from", &DATE_FIELD, MEMBER(DateSpan, from), FEATURE_BASIC, .required = "the first date", .label = "From"},
    {"to", &DATE_FIELD, MEMBER(DateSpan, to), FEATURE_BASIC, .required = "the last date, inclusive", .label = "To"},
};

void span_check(Object *object, int from, int to) {
    if (from != NO_DATE && to != NO_DATE && to < from)
        field_error(object_field(object, "to"), "is before from (%s); swap them", date_text(from).text);
}

static void finish_span(const Reading *reading G_GNUC_UNUSED, Object *object, void *record) {
    const DateSpan *span = record;
    span_check(object, span->from, span->to);
}

const FieldTable SPAN_FIELDS = {ROWS(SPAN_ROWS), RECORD(DateSpan), .finish = finish_span};

#define MONTH_DAY "a month and day, such as 05-15"

static const FieldRow SEASON_ROWS[] = {
    {"from", &MONTH_DAY_FIELD, MEMBER(Season, from_text), FEATURE_BASIC, .required = MONTH_DAY,
     .label = "From (month-day)"},
    {"to", &MONTH_DAY_FIELD, MEMBER(Season, to_text), FEATURE_BASIC, .required = MONTH_DAY, .label = "To (month-day)"},
};

static int place_in_year(Field field, const char *text) {
    /* A leap year, so that 02-29 exists. */
    g_autofree char *dated = g_strconcat("2000-", text, NULL);
    int date = 0;
    if (text && !date_parse(dated, &date))
        field_error(field, "must be a month and day that exist, written MM-DD, not %.20s", text);
    return calendar_place(date);
}

static void finish_season(const Reading *reading G_GNUC_UNUSED, Object *object, void *record) {
    Season *season = record;
    season->from = place_in_year(object_field(object, "from"), season->from_text);
    season->to = place_in_year(object_field(object, "to"), season->to_text);
}

const FieldTable SEASON_FIELDS = {ROWS(SEASON_ROWS), RECORD(Season), .finish = finish_season};
