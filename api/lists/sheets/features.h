/* Reads the features of a GeoJSON or KML file as a table. One that is no point lies at the mean of its corners. */
#pragma once

#include "api/lists/sheets/sheet.h"

/* Each returns NULL after an error. */
Sheet *geojson_read(GBytes *bytes, Errors *errors);
/* A KMZ too. */
Sheet *kml_read(GBytes *bytes, Errors *errors);
