/* The days on which a place is closed, or a sampler is away. */
#pragma once

#include "records/names.h"

/* A record's `source` is the JSON object that it was read from, which its arena keeps alive. It is there for what comes
 * back unchanged, such as `name` and `meta`. A record made in code has none. */
struct json_t;

/* Both ends are inclusive. */
typedef struct {
    int from, to;
    struct json_t *source;
} DateSpan;
typedef ARRAY_OF(DateSpan) DateSpans;
typedef ARRAY_OF(int) Dates;

typedef struct {
    unsigned weekdays; /* a bit for each day that is on, Monday lowest; 0 if not given */
    DateSpans spans;
} DaysOff;

/* Whether the date is one of them. */
bool days_off_hold(const DaysOff *off, int date);
/* Sets `days[i]` for each date `dates.from + i` that is one of them, and leaves the others. */
void days_off_mark(const DaysOff *off, DaySpan dates, bool *days);
bool dates_hold(Dates dates, int date);
