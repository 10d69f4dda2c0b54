/* The convex hull, as a first tour. */
#pragma once

#include "solver/model/plan.h"

/* Puts in `sites` those of them that are corners of the hull of them all and the home, anticlockwise from the home, or
 * from where the home is cheapest to put in. Returns how many. */
int hull_order(const Problem *problem, Node home, Node *sites, int count);
