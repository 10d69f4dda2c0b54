/* Insertions into routes that have hours, breaks or holding times. Each position is first tested in constant time,
 * against the earliest and latest times of its neighbours. Only those that pass are timed in full. */
#pragma once

#include "solver/search/routing.h"

typedef struct TimeWindows TimeWindows;

/* NULL if every route is plain. */
TimeWindows *time_windows_new(Routing *routing);
void time_windows_free(TimeWindows *windows);

/* At least how much longer the route would get, or COST_NEVER if no position passes. `*position` comes as the one with
 * the least detour, and is then the best that passes. */
Cost time_windows_estimate_insertion(TimeWindows *windows, int index, Node site, int *position);
/* Exactly how much longer at the best position, or COST_NEVER. */
Cost time_windows_best_insertion(TimeWindows *windows, int index, Node site, int *position);
/* The route with that insertion, if it was the route's last to be found; otherwise IMPOSSIBLE_TOUR. */
TourEval time_windows_recall(const TimeWindows *windows, int index, Node site, int position);
/* At least how long the route lasts, leaving out any travel factor. */
TourEval time_windows_bound(TimeWindows *windows, int index);
