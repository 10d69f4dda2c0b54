/* The cache of OSRM's answers. A list of places has semicolons between them. */
#pragma once

#include "db/connection.h"

typedef struct {
    int64_t position;
    const char *sources, *destinations, *answer;
} RoadTile;
typedef ARRAY_OF(RoadTile) RoadTiles;

/* The tiles that hold a time from or to one of those places, oldest first. */
RoadTiles road_tiles_list(Db *db, const char *profile, const char *places, Page page);
void road_tiles_insert(Db *db, const char *profile, const char *sources, const char *destinations, const char *answer);

/* The position of the oldest, or 0. */
int64_t road_tiles_first(Db *db, const char *profile);
