/* Makes a routing from one region of a plan, and writes it back. */
#pragma once

#include "solver/search/routing.h"

/* The plan is the one that was divided last. The routing is empty until it is loaded. */
Routing *routing_new(const Partition *partition, int region, const Plan *plan, const Options *options);
/* Likewise. The plan must put in these routes only sites that the subproblem has. */
void routing_load(Routing *routing, const Plan *plan, const Partition *partition);
/* Writes one route into the plan. */
void routing_store_route(const Routing *routing, int index, Plan *plan);
void routing_store(const Routing *routing, Plan *plan);
void routing_free(Routing *routing);
