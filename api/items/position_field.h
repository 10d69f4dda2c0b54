/* Positions. Whether one suits the problem's travel model is the builder's to say. */
#pragma once

#include "api/items/field_table.h"

#define POSITION_WANTED "a position, such as {\"lat\": 54.6, \"lon\": -5.9}"
#define NO_POSITION "is no position; give lat and lon, or x and y, or index"

extern const FieldType POSITION_FIELD;

/* One of a wrong form is not `is_given`. An index that is no whole number is read as NOT_GIVEN, with no error. */
PositionRecord position_record_read(Field field);
/* With the members, their order and the form of each number as its source has them. Writes nothing if it is not given.
 */
void put_position(GString *out, const char *key, const PositionRecord *position);
