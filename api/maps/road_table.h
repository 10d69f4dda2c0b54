/* Road times among some places, which several problems may share. It has room to grow, and what it holds never
 * changes, so a solve can read it while a new place is added. */
#pragma once

#include "api/maps/road_places.h"
#include "solver/base/control.h"
#include "solver/roads/snapping.h"

typedef struct {
    char *source; /* names what its times are from */
    double factor;
    int count, capacity;
    RoadPoint *places;
    Snap *snaps;               /* from OSRM, only how far away */
    int32_t *seconds, *metres; /* `capacity` cells to a row */
    atomic_bool lacks_distances, lacks_roads;
} RoadTable;

/* The places from `known` to `count` of a table, whose times are being found. */
typedef struct {
    RoadTable *table;
    int known, count;
} Growth;

/* It is counted by reference. */
RoadTable *road_table_new(const char *source, double factor, int capacity);
void road_table_release(RoadTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RoadTable, road_table_release)
/* Gives an empty table those places of another, with their times. */
void road_table_copy(RoadTable *table, const RoadTable *other, const int *indices, int count);
void road_table_fill_from_map(Growth growth, const RoadMap *map, int threads, const Control *control);
/* Call once a growth's times are all in. */
void road_table_survey(Growth growth);

/* Makes it the problem's matrix; or lists each place that is too far from any road. `indices` are by distinct place. */
void road_table_lend(RoadTable *table, const RoadPlaces *places, const int *indices, Input *input, Errors *errors);
