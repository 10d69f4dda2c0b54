/* Spans of dates, and seasons. */
#pragma once

#include "api/items/field_table.h"

/* Of a DateSpan. Any record that starts with `from` and `to` may share its rows, and call span_check. */
extern const FieldTable SPAN_FIELDS;
extern const FieldTable SEASON_FIELDS;

/* Lists an error if the object's `to` is before its `from`. */
void span_check(Object *object, int from, int to);
