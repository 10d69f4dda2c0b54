/* Says which turns a network's restrictions forbid. A restriction over several links gets a copy of each vertex on its
 * way. */
#pragma once

#include "solver/roads/links.h"

typedef struct Restrictions Restrictions;

/* Fills in the map's copies. One whose ways do not meet is passed over. */
Restrictions *restrictions_new(const Junctions *junctions, RoadMap *map);
void restrictions_free(Restrictions *restrictions);
/* The vertex that a driver on `vertex` is on after turning into `original`: that or a copy. -1 if they may not. */
int32_t restrictions_follow(const Restrictions *restrictions, int32_t vertex, int32_t original);
