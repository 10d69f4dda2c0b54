/* The flags that say where road times come from. */
#pragma once

#include "api/problem/input.h"
#include "server/commands/commands.h"

/* As typed; each may be NULL. */
typedef struct {
    char *map, *servers, *table_size, *timeout;
} RoadFlags;

#define ROAD_FLAG_ENTRIES(flags)                                                                                       \
    TEXT_FLAG("map", &(flags).map, "FILE", "An OpenStreetMap extract (.osm.pbf) to take road times from"),             \
        TEXT_FLAG("osrm", &(flags).servers, "NAME=URL,...", "OSRM servers, by the profile name that problems give"),   \
        TEXT_FLAG("osrm-table-size", &(flags).table_size, "N", "Coordinates in one table request; default 100"),       \
        TEXT_FLAG("osrm-timeout", &(flags).timeout, "SECONDS", "Time allowed for one table request; default 30")

void road_flags_clear(RoadFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RoadFlags, road_flags_clear)
/* Call once, before any thread starts. It takes what was not given from the environment, and opens any map, which is
 * kept in `data_dir`, or with NULL in the user's cache. Complains and returns false if a flag is wrong. */
bool roads_configure(RoadFlags *flags, const char *data_dir);
/* Chooses the problem's travel, and gives it any road times. Returns EXIT_OK, or complains and returns the status.
 * `roster` is NULL unless one is to be checked. */
int roads_for_file(const char *path, Input *input, const json_t *roster);
