/* Carries a plan from one problem to another, by way of tours that name their places and samplers. */
#pragma once

#include "api/problem/input.h"
#include "records/tours.h"
#include "solver/model/plan.h"

/* The plan's tours on those of its days, with no times. They borrow the input's ids. */
TourRecords plan_to_tours(Arena *arena, const Input *input, const Plan *plan, DaySpan days);
/* The tours and stops that the problem has too, over its days and any look-ahead. Some may be impossible. */
Plan *plan_from_tours(const Input *input, TourRecords tours);
