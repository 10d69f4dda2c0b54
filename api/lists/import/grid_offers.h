/* Finds the grids that some eastings and northings are likely to be in. */
#pragma once

#include "api/lists/import/world.h"

enum { MOST_SAMPLES = 15, MOST_OFFERS = 5 };

typedef struct {
    char *code, *name;
    char *where; /* the list would then lie */
    double score;
    Point middle;
} GridOffer;

/* The likeliest first. The samples hold northing and easting, and the first lies in the list's middle. `near` is where
 * the list should lie, or NULL. Free it with g_array_unref. */
GArray *grid_offers_find(const Point *samples, int count, const Point *near);
