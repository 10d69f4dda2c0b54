/* The times of stops whose order is fixed: when to leave, where to wait, and where to take the break. */
#pragma once

#include "solver/model/roster.h"

enum { NO_BREAK = -1 };

/* A stop, or the return home. */
typedef struct {
    Node node;
    DutySet duties;
    Windows opening; /* with no items if it may start at any time */
    Cost leg_s;      /* to here */
    Cost service_s;
    Cost holding_s;      /* 0 if there is none */
    Cost release, start; /* worked out here: it is held back until the first, so that its sample keeps */
} Step;

/* The sites' steps, then any laboratory's, then the return. */
typedef struct {
    Step *steps;
    int site_steps;
    int last; /* the return */
    bool has_holding, has_hours;
    Cost busy_s; /* legs and services */

    const Sampler *sampler;
    Cost earliest_start, latest_end;
    Cost break_after; /* the most time from departure to the break */
    Hours break_window;
    Cost deliver_by;  /* for samples that were aboard at the start */
    int break_before; /* worked out here: the step to which the sampler drives after the break, or NO_BREAK */
} Schedule;

/* The choices from which all of a schedule's times follow. */
typedef struct {
    Cost duration_s; /* COST_NEVER if none keep the rules */
    Cost departure, waiting_s;
    int break_before;
} Timing;

#define NO_TIMING ((Timing){.duration_s = COST_NEVER})

/* The shortest. No place for the break is sought that gives `enough` or more, so such a result is only a bound. */
Timing schedule_shortest(Schedule *schedule, Cost enough);
/* Fills in the tour's times and stops by a timing that was found for these steps. The caller owns the stops. */
void schedule_write(Schedule *schedule, const Problem *problem, Timing timing, TimedTour *tour);
