/* Opening hours: a list of windows, or such lists by weekday. */
#pragma once

#include "api/items/field_table.h"

extern const FieldType HOURS_FIELD;
