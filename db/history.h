/* What follows from the reported visits, and from those that were planned but not reported. A "day" column
 * counts from 1970-01-01. */
#pragma once

#include "db/connection.h"

/* Where the past ends, and what its unreported visits count as. */
typedef struct {
    const char *area, *today;
    bool assumes_done;
    int64_t moment; /* now, in seconds since 1970 as the area's wall clock reads */
} Hindsight;

/* Each part may be NULL. Both dates are inclusive. */
typedef struct {
    const char *place, *sampler, *from, *to;
} VisitFilter;

/* For each location or duty and each request, as of a plan's first day. The days are those that count as done from
 * `from` on, and at least the latest. The counts are of unreported visits since its last reported one. */
enum {
    PAST_PLACE,
    PAST_DUTY,
    PAST_SINCE_DAY,
    PAST_RESUMED_DAY,
    PAST_DONE_DAYS,
    PAST_ASSUMED_DONE,
    PAST_ASSUMED_MISSED,
    PAST_STILL_PLANNED,
    PAST_SEASONAL_VERSIONS /* those that have ended and had seasons, as in RECORD_VERSIONS */
};
Rows *history_before(Db *db, const Hindsight *hindsight, const char *from, const char *start_date);
/* A JSON object by place and then by duty, or NULL: today's reports as {outcome, sampler, time_s}, and each of today's
 * other visits that a disruption has stopped, with the outcome "disrupted". */
char *history_today(Db *db, const Hindsight *hindsight);
/* How many visits have come to count as missed, for want of a report, since the rosters in force were planned. */
int history_lapsed(Db *db, const Hindsight *hindsight, int utc_offset_s);

/* For each location, removed ones too. The JSON is as api/areas/compliance.h takes it, and each may be NULL. */
enum { RECORD_ID, RECORD_IS_REMOVED, RECORD_VERSIONS, RECORD_CLOSURES, RECORD_VISITS };
Rows *history_records(Db *db, const Hindsight *hindsight, const char *place);
