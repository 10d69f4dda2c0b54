/* Draws legs along a map's roads, and the roads themselves as a background. */
#pragma once

#include "api/json/json_text.h"
#include "solver/roads/road_map.h"

typedef struct LegDrawer LegDrawer;

LegDrawer *leg_drawer_new(const RoadMap *map);
void leg_drawer_free(LegDrawer *drawer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LegDrawer, leg_drawer_free)
/* A roster's draw_leg. Past 20,000 different legs it knows no more ways, so that a large export stays quick. */
bool leg_draw(void *drawer, const json_t *from, const json_t *to, GString *line);

/* One square of the web's usual tiling, with the roads and names that suit its zoom. */
enum { MOST_ZOOM = 19, TILE_UNITS = 1024 };
GString *map_tile(const RoadMap *map, int zoom, int column, int row);

/* Moves each place of a made-up problem to a road near the middle of the map. */
void map_adopt_problem(const RoadMap *map, json_t *problem);
