/* `algorithm: exact`: a proven best roster of a small problem. */
#pragma once

#include "solver/base/control.h"
#include "solver/model/plan.h"

/* Whether it would take seconds, and not hours. */
bool exact_is_within_reach(const Problem *problem, Objective objective);
/* The problem must be within reach, with only gaps and requests, and no rule of the clock. Returns NULL if the control
 * ends it first. */
Plan *plan_exactly(const Problem *problem, const Options *options, const Control *control);
