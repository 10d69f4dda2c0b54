/* A plan with its times: what users get, and what the checker judges. */
#pragma once

#include "solver/plan.h"

typedef enum { STOP_LOCATION, STOP_LABORATORY } StopKind;

typedef struct {
    StopKind kind;
    Node node; /* NO_NODE in a user's roster that names no known place */
    Cost start_s, end_s;
} Stop;

typedef struct {
    Day day;
    int sampler; /* -1 in a user's roster that names no known sampler */
    Cost depart_s, return_s, duration_s;
    Stop *stops;
    int stop_count;
} TimedTour;

typedef struct {
    TimedTour *tours;
    int tour_count;
} Roster;

typedef struct {
    Cost total_s, travel_s, service_s, longest_tour_s, tours, visits, shortfall, changes;
} Summary;

/* Times the plan's tours, by day and then by sampler. An impossible tour comes out with no stops, which the checker
 * refuses. */
Roster roster_from_plan(const Problem *problem, const Plan *plan);
void roster_release(Roster *roster);
