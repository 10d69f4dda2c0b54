/* Reads a whole problem into records. */
#pragma once

#include "api/items/options.h"
#include "records/problem.h"

/* The caller may have read fields of its own from the object, and this closes it. It takes over the document's
 * matrices, and the arena keeps the object's JSON. With `is_area`, start_date, days and the lists may be absent. The
 * records can be built even after errors, to find the rest. */
ProblemRecord problem_record_read(Arena *arena, Document *document, Object *object, bool is_area);
