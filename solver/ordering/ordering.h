/* Puts the stops of one path in a short order. */
#pragma once

#include "solver/base/base.h"

enum { ORDERING_EXACT_STOPS = 7 };

/* The time from one node to another; it need not be symmetric. */
typedef struct {
    Seconds (*seconds)(const void *context, Node from, Node to);
    const void *context;
} Legs;

/* `path` holds a fixed start, `count` stops and a fixed end. Up to ORDERING_EXACT_STOPS stops get the best order; more
 * are improved by 2-opt and Or-opt until neither gains. An order that cannot be beaten is left as it is. */
void ordering_improve(Legs legs, Node *path, int count);
