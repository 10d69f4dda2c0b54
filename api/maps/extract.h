/* Prepares an OpenStreetMap extract for routing by car. */
#pragma once

#include "solver/base/control.h"
#include "solver/roads/road_map.h"

/* Returns NULL, or what is wrong with the file, to follow its name. */
const char *extract_prepare(RoadMap *map, const uint8_t *bytes, size_t size, int threads, Control *control);
