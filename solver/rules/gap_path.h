/* The cheapest days between two visits under a greatest gap, which are a shortest path. */
#pragma once

#include "solver/rules/revisit_row.h"

/* Days of the horizon that end overdue between a visit on `earlier` and the next on `later`. */
static inline int days_late(const RevisitRule *rule, Day earlier, Day later) {
    int late = later - GREATER(earlier + rule->max_gap_days, 0);
    return GREATER(late, 0);
}

/* Adds the days strictly between the two, and their shortfall, to the choice. `later` may be the end of the horizon. */
void gap_path_choose(const CalendarQuery *query, Day earlier, Day later, CalendarChoice *choice);
