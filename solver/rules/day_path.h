/* The cheapest days under a count, with or without a gap: a shortest path over the days, and the visits added so far in
 * each day's period. */
#pragma once

#include "solver/rules/revisit_row.h"

/* As revisit_choose, but it leaves the choice's shortfall to the caller, and returns all the days then visited. */
DaySet day_path_choose(const CalendarQuery *query, CalendarChoice *choice);
