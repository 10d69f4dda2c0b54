/* What a site's revisit rule asks of its visit days. */
#pragma once

#include "solver/day_set.h"

typedef enum { REVISIT_GAP, REVISIT_COUNT, REVISIT_PATTERN, REVISIT_ONCE } RevisitKind;

typedef struct {
    RevisitKind kind;
    int min_gap_days;
    Day last_visit;    /* -1 unless the user gave one */
    Day first_allowed; /* by the least gap after a given last visit, or a request's earliest date; may be negative */

    int max_gap_days; /* gap */
    bool wraps;       /* gap: the horizon is a cycle, so its last visit comes before its first */

    int period_days;                    /* count and pattern */
    Day period_first;                   /* the start of the period that holds day 0 */
    int visits_per_period, visits_done; /* count */
    DaySet *patterns;                   /* pattern: each one's days of the horizon */
    int pattern_count;

    Day due; /* once */
} RevisitRule;

/* Gap: days of the horizon that end overdue between a visit on `earlier` and the next on `later`. */
static inline int revisit_days_late(const RevisitRule *rule, Day earlier, Day later) {
    int late = later - GREATER(earlier + rule->max_gap_days, 0);
    return GREATER(late, 0);
}

/* Gap and once: the first day of the horizon that may have the visit after `latest`, and the last that is in time. */
static inline Day revisit_next_allowed(const RevisitRule *rule, Day latest) {
    return latest >= 0 ? latest + rule->min_gap_days : GREATER(rule->first_allowed, 0);
}

static inline Day revisit_next_due(const RevisitRule *rule, Day latest) {
    Day due = rule->kind == REVISIT_GAP ? latest + rule->max_gap_days : latest >= 0 ? MAX_DAYS : rule->due;
    return GREATER(due, 0);
}

/* Count: how many visits the period that starts on `first` lacks. */
int revisit_period_lacks(const RevisitRule *rule, const DaySet *visited, int days, Day first);

/* About how many visits the rule takes in so many days; at least one. */
int revisit_usual_visits(const RevisitRule *rule, int days);

/* Whether the hard rules allow one more visit on that day. */
static inline bool revisit_allows(const RevisitRule *rule, const DaySet *visited, Day day) {
    int apart = rule->kind == REVISIT_ONCE ? MAX_DAYS : rule->min_gap_days;
    Day end = LESSER(day + apart, MAX_DAYS);
    return day >= rule->first_allowed && day_set_next(visited, day - apart, end) == end;
}

/* The unweighted shortfall of a site that is visited on those days of a horizon of `days`. */
int revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days);

/* A stretch over which a site is behind its rule. */
typedef struct {
    Day from, to;   /* both inclusive */
    Day could_from; /* a visit from this day to `to` would have helped */
    int amount;
} Lapse;

/* Writes the lapses in order (at most `days`) and returns how many. Their amounts add up to the shortfall. */
int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses);
