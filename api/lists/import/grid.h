/* A national grid or another coordinate system, through PROJ. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Grid Grid;

/* `code` is such as EPSG:27700, 27700 or British National Grid. Returns NULL if there is no such system. */
Grid *grid_open(const char *code);
void grid_free(Grid *grid);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Grid, grid_free)

const char *grid_name(const Grid *grid);
bool grid_is_in_degrees(const Grid *grid);
/* Makes an easting and northing a longitude and latitude. Returns false, and leaves them, if that is outside the
 * area that the system is for. */
bool grid_to_degrees(const Grid *grid, double *x, double *y);

/* Whether it defines its first coordinate, X, as the northing. */
bool grid_is_northing_first(const Grid *grid);
