/* How well one location's revisit rule has been kept, and where it stands. */
#pragma once

#include "api/json/tree.h"
#include "solver/rules/revisit.h"

typedef struct {
    const json_t *versions; /* oldest first: {location, from, until, since, resumed}, with `until` past its last day */
    const json_t *closures; /* spans beside the location's own; may be NULL */
    const GArray *done, *planned; /* of dates, in order */
    int from, to;                 /* the days to judge, of which only those that have ended count */
    int today;
    int sight; /* the last date that should have been planned by now */
} Record;

typedef enum { STANDING_ON_TIME, STANDING_AT_RISK, STANDING_OVERDUE, STANDING_EXCUSED, STANDING_COUNT } Standing;
extern const char *const STANDING_NAMES[];

typedef struct {
    int last_visit, next_due; /* each may be NO_DATE */
    int gaps_missed;          /* gaps that ran over; under the other rules, visits that ended periods lack */
    int days_overdue, days_excused;
    Standing standing;
} Compliance;

/* Each day is judged by the version then in force, and a period by that of its last day. */
Compliance compliance_of(const Record *record);

/* A location's rule in a few words, to be freed with g_free. */
char *rule_in_words(json_t *location);
