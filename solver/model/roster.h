/* A plan with its times: what users get, and what the checker judges. */
#pragma once

#include "solver/model/plan.h"

typedef struct {
    Day day;
    int sampler; /* -1 in a user's roster that names no known sampler */
    Cost depart_s, return_s, duration_s;
    Stop *stops;
    int stop_count;
    int settled_count; /* the first so many are the present's */
} TimedTour;

typedef struct {
    TimedTour *tours;
    int tour_count;
} Roster;

typedef struct {
    Cost total_s, travel_s, service_s, longest_tour_s, tours, visits, shortfall, changes;
} Summary;

/* One sampler's part of a roster. */
typedef struct {
    Cost tours, visits, total_s, travel_s;
} Workload;

static inline StopKind stop_kind_of(const Problem *problem, Node node) {
    return node >= problem->site_count         ? STOP_LABORATORY
           : problem_is_request(problem, node) ? STOP_REQUEST
                                               : STOP_LOCATION;
}

void roster_release(Roster *roster);
