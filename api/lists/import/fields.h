/* The fields that a list's columns can fill, and the headings that stand for them. */
#pragma once

#include "api/items/field_types.h"

typedef enum { LIST_LOCATIONS, LIST_SAMPLERS, LIST_LABORATORIES, LIST_VISITS, LIST_ROWS } ListKind;
extern const char *const LIST_NAMES[];

typedef enum {
    VALUE_ID,
    VALUE_TEXT,
    VALUE_COORDINATE,
    VALUE_WHOLE,
    VALUE_DURATION,
    VALUE_DAYS,
    VALUE_FREQUENCY,
    VALUE_DATE,
    VALUE_CLOCK,
    VALUE_TIME, /* to the second, with or without a date */
    VALUE_HOURS,
    VALUE_WEEKDAYS,
    VALUE_NAMES,
    VALUE_OUTCOME,
    VALUE_SEASONS,
    VALUE_FLAG,
} ValueKind;

enum { WEEK_S = 7 * DAY_S, MONTH_S = 30 * DAY_S, YEAR_S = 365 * DAY_S };

typedef struct {
    int seconds;  /* 0 if none is given */
    bool is_rate; /* "per year" */
} Unit;

/* What a column can fill. Most are rows of the field tables in api/items; the rest only the importer knows. */
typedef struct {
    const char *key;
    unsigned lists; /* a bit for each ListKind */
    ValueKind kind;
    const char *headings; /* in lower case, each without its spaces, the likeliest first */
    int usual_unit_s, least, most;
    const char *label; /* in the console, if not the words of its key */
} FieldSpec;
typedef ARRAY_OF(const FieldSpec) FieldSpecs;
enum { MOST_FIELD_SPECS = 128 };

/* In the order in which an item gets its members. */
FieldSpecs field_specs(void);
/* Below MOST_FIELD_SPECS. */
int field_spec_number(const FieldSpec *spec);

typedef struct {
    const FieldSpec *spec; /* NULL if the heading means nothing */
    int rank;              /* less for a likelier heading */
    Unit unit;
} Meaning;

Meaning heading_meaning(const char *heading, ListKind list);
/* Of the name that a setting gives a field: one of its headings, or its key with or without the unit. */
Meaning setting_meaning(const char *name, ListKind list);
/* NULL if that kind of list lacks it. */
const FieldSpec *field_spec_find(const char *key, ListKind list);
/* The seconds in "min", "weeks" and their kin, given in lower case; otherwise 0. */
int unit_seconds(const char *word);
/* In lower case, split at all but letters and digits. Free it with g_strfreev. */
char **split_words(const char *text);
