/* The cheapest place for one more site in a tour, by evaluating each. The search has a quicker way of its own. */
#pragma once

#include "solver/model/plan.h"

typedef struct {
    Cost added_s; /* service included; COST_NEVER if there is no place */
    int position;
} Insertion;

/* From `first_position` on; the earliest of equals. */
Insertion insertion_by_timing(const Problem *problem, int slot, const Tour *tour, Node site, int first_position);

/* The same at any position, but there is no place if the tour would then overdraw a budget beside the plan's others. */
Insertion insertion_within_budgets(const Problem *problem, const Plan *plan, int slot, const Tour *tour, Node site);
