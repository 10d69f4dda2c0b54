/* Turns the roster being re-planned into a start for the search. */
#pragma once

#include "solver/plan.h"

/* The previous tours, less each stop that is no longer possible. */
Plan *previous_plan(const Problem *problem);
/* Takes out each stop that breaks a hard rule. */
void plan_drop_impossible(const Problem *problem, Plan *plan);
