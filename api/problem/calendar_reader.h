/* Reads the days and hours at which a sampler works or a site is open. */
#pragma once

#include "api/json/fields.h"
#include "solver/model/problem.h"

typedef struct {
    int start_date, days; /* with any lookahead */
    bool is_known;        /* false if the start date was wrong */
} Horizon;

/* An inclusive span of dates, from an object's `from` and `to`. Returns false if either is missing or wrong. */
bool span_read(Object *object, int *from, int *to);
/* Marks each day that the object's `weekdays`, the spans under `spans_key`, or `closed` (which may be NULL) rule out.
 * Returns NULL if there is none. */
bool *days_off_read(Object *object, const char *spans_key, Horizon horizon, const bool *closed);
/* Marks each day of a list of dates. */
bool *dates_read(Field field, Horizon horizon);
/* Reads `hours`, in either form, and `finish_in_hours`. */
void hours_read(Object *object, Place *place);

/* By calendar_place; NULL if there are none. */
DaySet *seasons_read(Field field);
/* The most days in a row that are in season, in a year with no 29 February; G_MAXINT if all are. */
int seasons_longest(const DaySet *season);

/* The sound ones of a list of spans, counted from `start_date`; NULL if the list is empty. It lists no errors. */
DaySpan *spans_read(const json_t *list, int start_date, int *count);
