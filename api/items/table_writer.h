/* Describes a field table as JSON, for the console and for the tests of the manual. */
#pragma once

#include "api/items/field_table.h"

/* A list with an object for each row. That of an object or a list has its own table's rows as `fields`. */
void put_field_table(GString *out, const char *key, const FieldTable *table);
