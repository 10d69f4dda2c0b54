/* The problem's `travel`. */
#pragma once

#include "api/items/field_table.h"
#include "records/problem.h"

/* By TravelModel, and then NULL. */
extern const char *const TRAVEL_MODEL_NAMES[];

/* Reading it takes over the document's matrices. */
extern const FieldType TRAVEL_FIELD;
