/* What a tour comes to. Every method, priced term and budget reads a tour through this, and never from its stops. */
#pragma once

#include "solver/base/base.h"

/* Another measure of a tour, such as its metres or its money, is a field here. tour_evaluate works it out in full, and
 * tour_eval_lengthened estimates it while the search edits a tour. */
typedef struct {
    Cost duration_s; /* from departure to return; COST_NEVER if no timing keeps the rules */
    Cost waiting_s;  /* the part of that which is spent waiting for a place to open, or for the break */
} TourEval;

#define EMPTY_TOUR ((TourEval){0})
#define IMPOSSIBLE_TOUR ((TourEval){.duration_s = COST_NEVER})

static inline bool tour_eval_is_possible(TourEval eval) {
    return eval.duration_s < COST_NEVER;
}

/* With so many more seconds of driving and service, which may be negative. */
static inline TourEval tour_eval_lengthened(TourEval eval, Cost added_s) {
    eval.duration_s += added_s;
    return eval;
}
