/* Readings of an area's JSON tree, for the code that does not work on records yet. */
#pragma once

#include "api/items/field_types.h"
#include "api/items/options.h"
#include "api/items/rule_fields.h"
#include "api/problem/problem_builder.h"

bool span_read(Object *object, int *from, int *to);
bool tree_is_off(json_t *item, const char *spans_key, int date);
bool tree_is_closed_date(const json_t *area, int date);
Cost tree_sampler_basis_s(const json_t *area, json_t *sampler, DaySpan dates);
RevisitRule location_rule_dated(json_t *owed, const json_t *location);
Input *input_read_object(Document *document, Object *object);
void tree_options_reduce_to_search(json_t *options);
