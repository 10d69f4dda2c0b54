/* What OpenStreetMap's tags mean to a car. The speeds are those of OSRM's car profile. */
#pragma once

#include "api/maps/pbf.h"

/* Raise it with any change here, or in how a map is prepared, so that prepared files are made again. */
enum { CAR_PROFILE_VERSION = 2 };

/* NULL if it is absent. */
const char *osm_tag(OsmTags tags, const char *key);
/* Fills in all but its points, and returns whether a car may use it. */
bool car_way(OsmTags tags, Way *way);
/* Barriers and lights, as POINT_ marks. */
unsigned car_point(OsmTags tags);
/* Whether the relation is a turn restriction that binds a car at all times. */
bool car_restriction(OsmTags tags, bool *is_only);
