/* Fits one urgent request into the roster that is being driven, and changes as little else as it can. */
#pragma once

#include "solver/base/control.h"
#include "solver/model/plan.h"

/* Starts from the problem's `previous`. The request goes to the first day that can take it with no more shortfall
 * elsewhere, and there to the tour that it lengthens least. Routine visits make way only if no tour of that day has
 * room. If no place is worth its shortfall, the plan is without the request. */
Plan *urgent_plan(const Problem *problem, const Options *options, Node request, const Control *control);

/* `previous`, less what has become impossible, with its pins and the visits that are then lacking. */
Plan *mended_plan(const Problem *problem, const Options *options, const Control *control);
