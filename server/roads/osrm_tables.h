/* Finds a road table's times among the answers that the database has kept, and asks OSRM for the rest. */
#pragma once

#include "api/maps/road_table.h"
#include "db/connection.h"
#include "solver/base/control.h"

typedef struct {
    const char *profile;
    Db *cache; /* may be NULL */
    const Control *control;
    char *failure; /* what went wrong; free it with g_free */
} OsrmFilling;

/* The name for its tables. It changes when the kept answers are deleted. Free it with g_free. */
char *osrm_source(const OsrmFilling *filling);
/* A TableNeed's fill. */
bool osrm_fill(void *filling, Growth growth);
