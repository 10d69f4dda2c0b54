/* How well a location's revisit rules have been kept, and where it stands. */
#pragma once

#include "api/json/tree.h"
#include "solver/rules/revisit.h"

typedef struct {
    /* Oldest first: {location, from, until, since, resumed, duties}. `until` is past its last day, and `duties` has the
     * day on which each joined. */
    const json_t *versions;
    const json_t *closures; /* spans beside the location's own; may be NULL */
    /* [duty or "", state, dates as numbers with spaces between]. A state is done, missed, taken_as_done,
     * taken_as_missed or planned. May be NULL. */
    const json_t *visits;
    int from, to; /* the days to count; only those that have ended are judged */
    int today;
    int sight; /* the last date that should have been planned by now */
} Record;

/* The later, the worse. */
typedef enum { STANDING_ON_TIME, STANDING_AT_RISK, STANDING_EXCUSED, STANDING_OVERDUE, STANDING_COUNT } Standing;
extern const char *const STANDING_NAMES[];

/* Gaps missed are those that ran over, and the visits that ended periods lack. */
enum { VISITS_DONE, VISITS_MISSED, VISITS_UNREPORTED, GAPS_MISSED, DAYS_OVERDUE, DAYS_EXCUSED, FIGURE_COUNT };
extern const char *const FIGURE_NAMES[FIGURE_COUNT];

typedef struct {
    int last_visit, next_due, next_planned; /* each may be NO_DATE */
    int figures[FIGURE_COUNT];
    Standing standing;
    json_t *owed;    /* the location or duty as it last was; borrowed */
    bool is_removed; /* a duty that the location no longer has */
} Compliance;

/* Each day is judged by the version then in force, and a period by that of its last day. Returns the whole location's,
 * whose standing is its worst duty's and whose lapses are their sum. Adds each duty's Compliance to `duties`. */
Compliance compliance_of(const Record *record, GArray *duties);

/* The rule of a location or of one of its duties in a few words, to be freed with g_free. */
char *rule_in_words(json_t *owed, const json_t *location);
