/* The thesis' two constructions, EMSAM and GPMSAM, with search and bound. docs/methods.md describes them. */
#pragma once

#include "solver/base/control.h"
#include "solver/model/options.h"
#include "solver/model/plan.h"

/* How many steps search and bound may undo, unless `iterations` says otherwise. */
enum { DEFAULT_BACKTRACK_BUDGET = 2000 };

/* Always returns a plan that keeps every hard rule; after a cancel it is unfinished. */
Plan *construct(const Problem *problem, const Options *options, Control *control, StoppedBy *stopped_by);
