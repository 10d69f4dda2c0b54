/* Turns a cell into the JSON value of a field. */
#pragma once

#include "api/json/json_text.h"
#include "api/lists/import/fields.h"
#include "api/lists/import/notation.h"

/* Returns NULL, and sets `why`, if the text is wrong. A frequency is an object with the members of its revisit rule. */
json_t *value_read(Cell cell, const Meaning *meaning, const Notation *notation, const char **why);
/* Whether the cell is empty, or says that there is no value. */
bool value_is_blank(Cell cell, ValueKind kind);

/* Whether it asks for the stored value to be taken away. */
bool value_clears(Cell cell);
