/* The problem's `present`: how far the first day has come. */
#pragma once

#include "api/items/field_table.h"

enum { LATEST_PRESENT_S = 1 << 30 };

/* Its member is a pointer to a PresentRecord, or NULL. */
extern const FieldType PRESENT_FIELD;
extern const FieldTable PRESENT_FIELDS;
