/* Turns a plan into a roster. */
#pragma once

#include "solver/model/roster.h"

/* Times the plan's tours, by day and then by sampler, each after its settled stops. An impossible tour comes out with
 * no new stops, which the checker refuses. */
Roster roster_from_plan(const Problem *problem, const Plan *plan);
