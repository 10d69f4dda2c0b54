/* The cache of OSRM's answers. A list of places has semicolons between them. */
#pragma once

#include "db/connection.h"

enum { TILE_POSITION, TILE_SOURCES, TILE_DESTINATIONS, TILE_ANSWER };

/* The tiles that hold a time from or to one of those places, oldest first. */
Rows *road_tiles_list(Db *db, const char *profile, const char *places, Page page);
void road_tiles_insert(Db *db, const char *profile, const char *sources, const char *destinations, const char *answer);

/* The position of the oldest, or NULL. */
char *road_tiles_first(Db *db, const char *profile);
