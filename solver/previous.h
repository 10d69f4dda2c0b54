/* Turns the roster being re-planned into a start for the search. */
#pragma once

#include "solver/plan.h"

/* The previous tours, less each stop that is no longer possible. */
Plan *previous_plan(const Problem *problem);
/* Takes out each stop that breaks a hard rule. */
void plan_drop_impossible(const Problem *problem, Plan *plan);
/* By slot: whether `start` has a whole previous tour there, in the first so many days. */
bool *previous_frozen_slots(const Problem *problem, const Plan *start, int freeze_days);
