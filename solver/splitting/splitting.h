/* `algorithm: partition`: shares one day's sites among the samplers, and then finds each a short tour. */
#pragma once

#include "solver/base/control.h"
#include "solver/model/plan.h"

Plan *plan_by_splitting(const Problem *problem, const Options *options, Control *control, StoppedBy *stopped_by);
