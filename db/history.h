/* Reported visits, and what follows from them and from the visits that were planned but not reported. A "day" column
 * counts from 1970-01-01. */
#pragma once

#include "db/connection.h"

/* Where the past ends, and what its unreported visits count as. */
typedef struct {
    const char *area, *today;
    bool assumes_done;
} Hindsight;

/* Each part may be NULL. Both dates are inclusive. */
typedef struct {
    const char *place, *sampler, *from, *to;
} VisitFilter;

/* `reports` is a JSON array of {place, date, sampler, outcome, labels}, with each place and date once. Returns how many
 * are new or corrected; `surprises` is how many of those a plan would not have taken for granted. */
int history_report(Db *db, const Hindsight *hindsight, const char *reports, const char *key_id, int *surprises);

enum {
    VISIT_POSITION,
    VISIT_PLACE,
    VISIT_DATE,
    VISIT_SAMPLER,
    VISIT_OUTCOME,
    VISIT_LABELS,
    VISIT_REPORTED_AT,
    VISIT_REPORTED_BY
};
Rows *history_list(Db *db, const char *area, const VisitFilter *filter, Page page);

/* For each location and request, as of a plan's first day. The days are those that count as done from `from` on, and at
 * least the latest. The counts are of unreported visits since its last reported one. */
enum { PAST_PLACE, PAST_SINCE_DAY, PAST_DONE_DAYS, PAST_ASSUMED_DONE, PAST_ASSUMED_MISSED, PAST_STILL_PLANNED };
Rows *history_before(Db *db, const Hindsight *hindsight, const char *from, const char *start_date);
/* The places reported done on that date. */
Rows *history_done_on(Db *db, const char *area, const char *date);

/* For each location, removed ones too. The days are all those that count as done, in order, with spaces between; the
 * counts are within the filter's dates. */
enum {
    RECORD_POSITION,
    RECORD_ID,
    RECORD_BODY,
    RECORD_SINCE_DAY,
    RECORD_REMOVED_DAY,
    RECORD_DONE_DAYS,
    RECORD_DONE,
    RECORD_MISSED,
    RECORD_UNREPORTED,
    RECORD_NEXT_PLANNED
};
Rows *history_records(Db *db, const Hindsight *hindsight, const VisitFilter *filter);
