/* The line of the way from one place to another. */
#pragma once

#include "solver/roads/snapping.h"

typedef struct PathFinder PathFinder;

PathFinder *path_finder_new(const RoadMap *map);
void path_finder_free(PathFinder *finder);
/* Appends its points, from the one snap to the other, and returns its cost; or ROAD_NEVER, with none. */
RoadCost path_find(PathFinder *finder, const Snap *from, const Snap *to, RoadPoints *line);
/* Drops the points from `first` on that lie within so many metres of the line without them (Douglas and Peucker). */
void path_simplify(RoadPoints *line, int64_t first, double tolerance_m);
