/* The plain forms of value, each with the type of member that holds it. */
#pragma once

#include "api/items/field_table.h"

enum { MINUTE_S = 60, HOUR_S = 3600, DAY_S = 86400 };
enum { LONGEST_DURATION_S = 100000000, MOST_DAYS = 100000, MOST_SKILLS = 1000, MOST_DATES = 100000 };
#define MOST_TRAVEL_FACTOR 10

extern const FieldType INTEGER_FIELD;    /* int or int64_t */
extern const FieldType DAYS_FIELD;       /* likewise; the importer takes "2 weeks" for it */
extern const FieldType NUMBER_FIELD;     /* double */
extern const FieldType FLAG_FIELD;       /* bool */
extern const FieldType CHOICE_FIELD;     /* an enum */
extern const FieldType ID_FIELD;         /* const char *, or NULL */
extern const FieldType TEXT_FIELD;       /* likewise */
extern const FieldType MONTH_DAY_FIELD;  /* likewise; its table's `finish` checks the form */
extern const FieldType NAMES_FIELD;      /* Names */
extern const FieldType DATE_FIELD;       /* int, or NO_DATE */
extern const FieldType DATES_FIELD;      /* Dates */
extern const FieldType WEEKDAYS_FIELD;   /* unsigned, as in DaysOff */
extern const FieldType CLOCK_FIELD;      /* Seconds */
extern const FieldType CLOCK_SPAN_FIELD; /* ClockSpan; its table's `finish` checks the form and the order */

/* The member of an INTEGER_FIELD. */
int64_t integer_member(const FieldRow *row, const void *member);
void put_names(GString *out, const char *key, Names names);
