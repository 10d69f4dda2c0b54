/* The top level of a problem. */
#pragma once

#include "api/items/field_table.h"
#include "records/problem.h"

extern const FieldTable PROBLEM_FIELDS;
/* By ItemKind. */
extern const FieldTable *const ITEM_FIELDS[ITEM_KIND_COUNT];

#define SAMPLERS_WANTED "at least one sampler"
#define START_DATE_WANTED "the first date to plan"
#define DAYS_WANTED "the number of days to plan"
