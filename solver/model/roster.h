/* A plan with its times: what users get, and what the checker judges. */
#pragma once

#include "solver/model/plan.h"

typedef enum { STOP_LOCATION, STOP_REQUEST, STOP_LABORATORY, STOP_BREAK } StopKind;

typedef struct {
    StopKind kind;
    Node node; /* NO_NODE for a break, and in a user's roster that names no known place */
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

static inline StopKind stop_kind_of(const Problem *problem, Node node) {
    return node >= problem->site_count         ? STOP_LABORATORY
           : problem_is_request(problem, node) ? STOP_REQUEST
                                               : STOP_LOCATION;
}

void roster_release(Roster *roster);
