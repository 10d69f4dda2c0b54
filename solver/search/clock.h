/* Insertions into routes that have rules of the clock. Each position is first tested in constant time, against the
 * earliest and latest times of its neighbours. Only those that pass are timed in full. */
#pragma once

#include "solver/search/patch.h"

ClockCache *clock_cache_new(const Patch *patch);
void clock_cache_free(ClockCache *cache);

/* At least how much longer the route would get, or COST_NEVER if no position passes. `least` is the scan's result. */
Cost clock_estimate(Patch *patch, int index, Node site, Rows rows, Detour least, int *position);
/* At least how long the route lasts, leaving out any travel factor. */
Timing clock_bound(Patch *patch, int index);
/* Exactly how much longer at the best position, or COST_NEVER. */
Cost clock_best_insertion(Patch *patch, int index, Node site, int *position);
/* The timing of that insertion if it was the route's last to be found, or else a duration of COST_NEVER. */
Timing clock_recall(const Patch *patch, int route, Node site, int position);
