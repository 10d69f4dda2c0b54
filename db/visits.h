/* Reported visits, with the versions that were corrected or withdrawn. */
#pragma once

#include "db/history.h"

typedef struct {
    int changed;   /* new or corrected */
    int surprises; /* of those, how many a plan would not have taken for granted */
    char *example; /* the place of one of these, to be freed with g_free; or NULL */
} Receipt;

/* `reports` is a JSON array of {place, date, duty, is_implied, sampler, outcome, labels, note}, with each place, date
 * and duty once. */
Receipt visits_report(Db *db, const Hindsight *hindsight, const char *reports, const char *key_id);
/* The duties that are planned, or reported done, from the one date to the other; as api/areas/reports.h takes them. */
char *visits_duties(Db *db, const char *area, const char *from, const char *to);
/* Returns false if there is no such report. */
bool visits_withdraw(Db *db, const char *area, const char *place, const char *date, const char *key_id);

enum {
    VISIT_POSITION,
    VISIT_PLACE,
    VISIT_DATE,
    VISIT_SAMPLER,
    VISIT_OUTCOME,
    VISIT_DUTIES, /* JSON, or NULL */
    VISIT_LABELS,
    VISIT_NOTE,
    VISIT_REPORTED_AT,
    VISIT_REPORTED_BY,
    VISIT_WITHDRAWN_AT,
    VISIT_WITHDRAWN_BY,
    VISIT_EARLIER, /* JSON, oldest first; or NULL */
};
Rows *visits_list(Db *db, const char *area, const VisitFilter *filter, bool with_withdrawn, Page page);
/* The kind, id and name of each item that the area has had, and of each key, whose kind is "keys". */
Rows *visits_names(Db *db, const char *area);

/* Whether that visit has been in the sampler's tour, and nobody else has made it. */
bool visits_is_theirs(Db *db, const char *area, const char *place, const char *date, const char *sampler);

/* The planned visits of days that have ended with no report, each as a JSON object. */
Rows *visits_unreported(Db *db, const Hindsight *hindsight, const VisitFilter *filter);
