/* From a network to a map that can be routed on. */
#pragma once

#include "solver/base/control.h"
#include "solver/roads/road_map.h"

/* Releases the network. Returns false, and leaves the map empty, if it has no road. */
bool road_map_prepare(RoadMap *map, Network *network, int threads, Control *control);
