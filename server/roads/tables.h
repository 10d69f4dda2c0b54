/* The road tables that this process has used lately, so that a night or an urgent request finds only its new places'
 * times. */
#pragma once

#include "api/maps/road_table.h"

typedef struct {
    const char *source;
    double factor;
    const RoadPlaces *places;
    /* At most so many places may be added to a table that is at hand; or with G_MAXINT any number, to a new one too. */
    int most_new;
    /* Finds the growth's times. It is called under no lock, and returns false if it could not. */
    bool (*fill)(void *context, Growth growth);
    void *context;
} TableNeed;

/* A table that has all the places, and each one's index there; or NULL. */
RoadTable *tables_find(const TableNeed *need, int *indices);
