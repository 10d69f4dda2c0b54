/* Takes out of a finished plan what costs it no time, but would cost its users. */
#pragma once

#include "solver/model/options.h"
#include "solver/model/plan.h"

/* Drops each visit that no rule needs, as each sample is work for a laboratory; and joins a location's duties into one
 * stop. Neither is done where the plan would be the worse, or in a frozen slot. `frozen` may be NULL. */
void plan_tidy(const Problem *problem, const Options *options, Plan *plan, const bool *frozen);
