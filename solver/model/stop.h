/* One stop of a timed tour. */
#pragma once

#include "solver/base/base.h"

typedef enum { STOP_LOCATION, STOP_REQUEST, STOP_LABORATORY, STOP_BREAK } StopKind;

typedef struct {
    StopKind kind;
    Node node; /* NO_NODE for a break, and for a place that the problem lacks */
    Cost start_s, end_s;
    bool is_missed;           /* a settled stop at which no sample was taken */
    bool is_from_home;        /* the sampler was home before it, and went out again */
    Cost home_s, left_home_s; /* from when until when */
} Stop;
