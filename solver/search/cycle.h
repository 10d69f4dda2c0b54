/* A start for a long horizon: plan a few typical weeks as a cycle, and repeat them. The search then spends its
 * iterations on each tour once, and not once for each time that it is driven. */
#pragma once

#include "solver/model/plan.h"

/* In days. Each is the start of the next. */
typedef struct {
    int count, lengths[2];
} Cycles;

/* None if the horizon is short, or most of its visits are rare ones. */
Cycles cycles_for(const Problem *problem);

/* The problem over one cycle, with each sampler's and site's usual weekdays. It borrows from `problem`. */
Problem *cycle_problem_new(const Problem *problem, int length);
void cycle_problem_free(Problem *cycle);
/* Repeats the cycle's tours over the horizon, as far as each day allows them. */
Plan *cycle_repeat(const Problem *problem, const Plan *cycle);
