/* Makes a patch from one region of a plan, and writes it back. */
#pragma once

#include "solver/search/partition.h"
#include "solver/search/patch.h"

/* The patch is empty until it is loaded. */
Patch *patch_new(const Partition *partition, int region, const Plan *plan, const Options *options);
/* The plan must put in these routes only sites that the patch has. It is the one that was divided last. */
void patch_load(Patch *patch, const Plan *plan, const Partition *partition);
/* Writes one route into the plan. */
void patch_store_route(const Patch *patch, const Route *route, Plan *plan);
void patch_store(const Patch *patch, Plan *plan);
void patch_set_target(Patch *patch, Cost target_s, Cost excess_price);
void patch_free(Patch *patch);
