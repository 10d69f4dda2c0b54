/* The checker's walk along one tour. */
#pragma once

#include "solver/check/verdict.h"
#include "solver/check/working_day.h"

typedef struct {
    Cost visits, travel_s, service_s;
    bool is_planned; /* it has more than settled stops and the way home from them, which no rule can forbid */
} TourFindings;

typedef struct {
    const Problem *problem;
    const DaySet *moved_from; /* see check_days_moved_from */
    const TimedTour *tour;
    const Sampler *sampler;
    WorkingDay day;
    Verdict *verdict;
    int tour_index, stop_index; /* where a violation is reported; the second is -1 for the tour as a whole */

    Node here;
    Cost now;
    Cost left_s;  /* when the part that is not settled began */
    bool is_home; /* from the settled stops, with none after them */
    bool has_rested;
    Cargo cargo;
    int new_visits, laboratories; /* in that part */
    TourFindings found;
} Walk;

/* Reports a violation of that rule, with a message as for printf, unless the condition holds. */
#define REQUIRE(walk, holds, rule, ...)                                                                                \
    ((holds) ? (void)0 : verdict_add((walk)->verdict, rule, (walk)->tour_index, (walk)->stop_index, __VA_ARGS__))
