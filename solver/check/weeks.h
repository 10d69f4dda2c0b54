/* The checker's reading of the weekly limit. */
#pragma once

#include "solver/check/verdict.h"

typedef struct Week Week;

/* For every sampler and week. Free it. */
Week *check_weeks_new(const Problem *problem);
/* Adds a tour of the horizon to its week, and reports the one that first takes that over its limit. */
void check_week(const Problem *problem, Week *weeks, const TimedTour *tour, int index, bool is_planned,
                Verdict *verdict);
