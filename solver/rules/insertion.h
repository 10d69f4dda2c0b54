/* The cheapest place for one more site in a tour, by timing each. The search has a quicker way of its own. */
#pragma once

#include "solver/model/plan.h"

typedef struct {
    Cost added_s; /* service included; COST_NEVER if there is no place */
    int position;
} Insertion;

/* From `first_position` on; the earliest of equals. */
Insertion insertion_by_timing(const Problem *problem, int slot, const Tour *tour, Node site, int first_position);
