/* Finds the turns that a car may make, and their times. */
#pragma once

#include "solver/roads/links.h"

/* Fills in the map's turns and copies. */
void turns_find(const Junctions *junctions, RoadMap *map);
