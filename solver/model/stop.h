/* One stop of a timed tour. */
#pragma once

#include "solver/base/base.h"

typedef enum { STOP_LOCATION, STOP_REQUEST, STOP_LABORATORY, STOP_BREAK } StopKind;

/* A bit for each duty of a location, from its first site on. Any other place has just the lowest. */
typedef uint64_t DutySet;
enum { MAX_DUTIES = 64 };

/* Takes the lowest out, and returns its number. */
static inline int duty_set_take(DutySet *set) {
    int lowest = __builtin_ctzll(*set);
    *set &= *set - 1;
    return lowest;
}

typedef struct {
    StopKind kind;
    Node node; /* NO_NODE for a break, and for a place that the problem lacks */
    Cost start_s, end_s;
    DutySet duties, missed;   /* the second are those of a settled stop that were tried in vain */
    bool is_missed;           /* all of them were */
    bool is_from_home;        /* the sampler was home before it, and went out again */
    Cost home_s, left_home_s; /* from when until when */
} Stop;

/* Whether it is at a location or a request. */
static inline bool stop_is_at_site(const Stop *stop) {
    return stop->kind == STOP_LOCATION || stop->kind == STOP_REQUEST;
}
