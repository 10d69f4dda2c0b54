/* The fields of a sampler. */
#pragma once

#include "api/items/field_table.h"

extern const FieldTable SAMPLER_FIELDS;
