/* References in the lettered squares of the British and Irish grids. */
#pragma once

#include <stdbool.h>

/* Reads "SU 123 456", "J337740" or just "SU" as the easting and northing of its south-west corner. Returns the grid's
 * code, or NULL if it is none. */
const char *grid_reference_read(const char *text, double *easting, double *northing);
