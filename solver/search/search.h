/* Plans whole calendars by taking stops out and putting them back, under annealing. docs/search.md describes it. */
#pragma once

#include "solver/base/control.h"
#include "solver/model/options.h"
#include "solver/model/plan.h"

/* Gives the sites that fall short the visits that fit, and moves nothing. */
void search_mend(const Problem *problem, const Options *options, Plan *plan, const bool *frozen,
                 const Control *control);

/* Takes over `start`, whose tours must all be possible, and returns a plan that is no worse. The tours marked in
 * `frozen` (by slot; may be NULL) stay as they are. */
Plan *search(const Problem *problem, const Options *options, Plan *start, const bool *frozen, Control *control,
             StoppedBy *stopped_by);

/* The options, with limits that suit the problem's size if they name none. */
Options search_usual_limits(const Problem *problem, Options options);
