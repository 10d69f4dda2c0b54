/* Builds a contraction hierarchy (Geisberger et al. 2008): every quickest way then climbs in rank, and then falls. */
#pragma once

#include "solver/base/control.h"
#include "solver/roads/road_map.h"

/* Fills in the map's ranks and arcs from its turns, and takes the control's progress from where it stands to its end.
 * The result does not depend on the number of threads. */
void contraction_build(RoadMap *map, int threads, Control *control);
