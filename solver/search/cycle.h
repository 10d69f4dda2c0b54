/* A start for a long horizon: plan four typical weeks as a cycle, and repeat them. The search then spends its
 * iterations on each tour once, and not once for each month. */
#pragma once

#include "solver/model/plan.h"

enum { CYCLE_DAYS = 28 };

/* The problem over one cycle, with each sampler's and site's usual weekdays. It borrows from `problem`. */
Problem *cycle_problem_new(const Problem *problem);
void cycle_problem_free(Problem *cycle);
/* Repeats the cycle's tours over the horizon, as far as each day allows them. */
Plan *cycle_repeat(const Problem *problem, const Plan *cycle);
