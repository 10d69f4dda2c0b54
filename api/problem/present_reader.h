/* Reads `present`: how far the first day has come. */
#pragma once

#include "api/json/fields.h"
#include "api/problem/input.h"
#include "api/problem/place_reader.h"
#include "solver/model/roster.h"

/* Call once the input has its places. */
void present_read(PlaceReader *places, Field field);

/* Reads a stop of a roster. Its node is NO_NODE if the problem has no place of that kind and id. The object is not
 * closed: a stop carries more than is read, and later versions may add to it. `strays` is as for input_duties. */
Stop stop_read(const Input *input, Field field, GStringChunk *ids, int *strays);

/* A required time of a roster. */
Cost time_read(Object *object, const char *key);
