/* A site's revisit rule as data, and the limits that are hard under every rule. solver/rules/revisit.h has its meaning.
 */
#pragma once

#include <stdlib.h>

#include "solver/base/day_set.h"

typedef enum { REVISIT_GAP, REVISIT_COUNT, REVISIT_PATTERN, REVISIT_ONCE } RevisitKind;

typedef struct {
    int *offsets, count; /* from the start of each period */
    DaySet days;         /* of the horizon */
} Pattern;

typedef struct {
    RevisitKind kind;
    int min_gap_days;
    bool has_last_visit;
    Day last_visit;    /* -1 unless the user gave one */
    Day first_allowed; /* by the least gap after a given last visit, or a request's earliest date; may be negative */

    int max_gap_days; /* gap */
    bool wraps;       /* gap: the horizon is a cycle, so its last visit comes before its first */

    int period_days;  /* count and pattern */
    Day period_first; /* the start of the period that holds day 0 */
    bool has_period_start;
    int visits_per_period, visits_done; /* count */
    Day cut;                            /* count: where the horizon ends, if the plan looks past that; otherwise 0 */
    Pattern *patterns;
    int pattern_count;

    Day due; /* once */
} RevisitRule;

static inline void revisit_rule_release(RevisitRule *rule) {
    for (int i = 0; i < rule->pattern_count; i++)
        free(rule->patterns[i].offsets);
    free(rule->patterns);
}

/* Gap and once: the first day of the horizon that may have the visit after `latest`, and the last that is in time. */
static inline Day revisit_next_allowed(const RevisitRule *rule, Day latest) {
    return latest >= 0 ? latest + rule->min_gap_days : GREATER(rule->first_allowed, 0);
}

static inline Day revisit_next_due(const RevisitRule *rule, Day latest) {
    Day due = rule->kind == REVISIT_GAP ? latest + rule->max_gap_days : latest >= 0 ? MAX_DAYS : rule->due;
    return GREATER(due, 0);
}

/* Whether the hard rules allow one more visit on that day. */
static inline bool revisit_allows(const RevisitRule *rule, const DaySet *visited, Day day) {
    int apart = rule->kind == REVISIT_ONCE ? MAX_DAYS : rule->min_gap_days;
    Day end = LESSER(day + apart, MAX_DAYS);
    return day >= rule->first_allowed && day_set_next(visited, day - apart, end) == end;
}
