/* Cuts a network's ways into links at their junctions. */
#pragma once

#include "solver/roads/road_map.h"

/* How the links meet, which only preparing needs. */
typedef struct {
    const Network *network;
    int32_t *way_of;         /* by link */
    int32_t *start_of;       /* by vertex: the network's point at which it starts */
    int32_t *leaving_starts; /* by that point, and one more */
    int32_t *leaving;        /* the vertices that start there, open or not */
} Junctions;

/* Fills in the map's points and links. A way is cut short where the extract lacks its points. */
Junctions links_cut(const Network *network, RoadMap *map);
void junctions_release(Junctions *junctions);
