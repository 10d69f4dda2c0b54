/* What a site's revisit rule asks of its visit days. */
#pragma once

#include "solver/day_set.h"

/* Days of the horizon that end overdue between a visit on `earlier` and the next on `later`. */
static inline int revisit_days_late(const RevisitRule *rule, Day earlier, Day later) {
    int late = later - GREATER(earlier + rule->max_gap_days, 0);
    return GREATER(late, 0);
}

/* About how many visits the rule takes in so many days; at least one. */
static inline int revisit_usual_visits(const RevisitRule *rule, int days) {
    return (days + rule->max_gap_days - 1) / rule->max_gap_days;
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
