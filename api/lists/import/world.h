/* Where there is land, and where people live, to tell a likely position from an unlikely one. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    double lat, lon;
} Point;

double point_distance_km(Point a, Point b);
/* Whether there is no land within some 15 km. */
bool world_is_open_sea(Point point);

/* The towns are GeoNames', from Debian's libtimezonemap-data. Without that, everywhere is alike. */
/* People to the square kilometre, smoothed, and never 0. */
double world_density(Point point);
double world_people_within(Point south_west, Point north_east);
/* "near Derby, GB", or else the latitude and longitude. Free it with g_free. */
char *world_describe(Point point);
