/* Turns the roster being re-planned into a start for the search. */
#pragma once

#include "solver/model/plan.h"

/* The previous tours, less each stop that is no longer possible. */
Plan *previous_plan(const Problem *problem);
/* Fills the days after the last previous tour with the sketch, and then with the tours of a fortnight before, if that
 * makes a better plan. A horizon that rolls each night then builds on all earlier searches, and not on one night's
 * alone. */
void previous_continue(const Problem *problem, const Options *options, Plan *plan);
/* The days up to the last previous visit. */
int previous_days(const Problem *problem);
/* Takes out each stop that breaks a hard rule. */
void plan_drop_impossible(const Problem *problem, Plan *plan);
/* By slot: whether `start` has a whole previous tour there, in the first so many days. */
bool *previous_frozen_slots(const Problem *problem, const Plan *start, int freeze_days);

/* Gives each tour that has its previous sites their previous order too, unless that takes longer. Turning a tour round
 * is no change by the rules, but it is one to whoever drives it. */
void previous_restore_order(const Problem *problem, Plan *plan);
