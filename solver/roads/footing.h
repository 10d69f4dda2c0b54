/* Finds the parts of a network within which a car can get from anywhere to anywhere. */
#pragma once

#include "solver/roads/links.h"

/* Fills in each link's footings, from the map's turns. */
void footing_find(const Junctions *junctions, RoadMap *map);
