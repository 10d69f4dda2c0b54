/* Dates, as days since 1970-01-01, and clock times, as seconds after midnight. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#include "solver/base/base.h"
#include "solver/base/calendar.h"

typedef struct {
    char text[32];
} DateText;

extern const char *const WEEKDAY_NAMES[8]; /* from "mon", and then NULL */

/* Accepts exactly YYYY-MM-DD, for a day that exists, from 1900 to 2999. */
bool date_parse(const char *text, int *date);
DateText date_text(int date);

/* Accepts HH:MM, from 00:00 to 24:00. */
bool clock_parse(const char *text, Seconds *seconds);
/* HH:MM, rounded down; the hours go on past 24. */
DateText clock_text(Cost seconds);

/* The zone of that IANA name, or NULL. */
GTimeZone *time_zone_open(const char *name);
/* The Unix time at which a wall clock reads `seconds` after the midnight that starts `date`. A reading that occurs
 * twice is the first; one that the clocks skip is the moment they change. */
int64_t wall_clock_instant(GTimeZone *zone, int date, Cost seconds);
/* That instant in RFC 3339, with its offset; empty if it is past the year 9999. */
DateText wall_clock_text(GTimeZone *zone, int date, Cost seconds);
/* The date, and the seconds after its midnight, that a wall clock reads at that Unix time. */
int wall_clock_date(GTimeZone *zone, int64_t instant, Seconds *seconds);
