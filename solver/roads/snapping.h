/* Finds the point of a road that stands for a place. */
#pragma once

#include "solver/roads/road_map.h"

typedef struct {
    int32_t link;  /* -1 if the map has no road to stop on */
    int segment;   /* of the link's points, the one before it */
    double share;  /* of the link's length, from its first point */
    double away_m; /* from the place */
    RoadPoint point;
} Snap;

/* Fills in the map's frame and cells. */
void snapping_index(RoadMap *map);
/* The nearest point of a main part, as a car park behind a gate is left on foot. But a place that is on an island, and
 * far from those, stays on it. */
Snap snapping_find(const RoadMap *map, RoadPoint place);
