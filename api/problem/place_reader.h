/* Reads the places of a problem: locations with their duties, requests and laboratories. */
#pragma once

#include "api/problem/calendar_reader.h"
#include "api/problem/input.h"
#include "api/problem/travel_reader.h"

enum { MOST_SKILLS = 1000 };

typedef struct {
    Input *input;
    Problem *problem;
    Horizon horizon;
    TravelReader travel;
    GHashTable *holders; /* by skill: whether each sampler has it */
    int waypoints_read;
} PlaceReader;

/* How many sites the locations make: one for each duty. */
int locations_count_sites(Field locations, int count);

/* Reads the id and the position. */
void place_read(PlaceReader *reader, Object *object, Node node, const char *position_key, GHashTable *by_id);

/* Makes the next waypoint of a position. It goes by the name of a sampler's home. */
Node waypoint_read(PlaceReader *reader, Field position, Node home);

/* Call once the samplers are read. Returns how many sites it has filled, from `node` on. */
int site_read(PlaceReader *reader, Field field, Node node, bool is_request);
void laboratory_read(PlaceReader *reader, Field field, int index);
