/* Turns a cell into the JSON value of a field. */
#pragma once

#include "api/import/fields.h"
#include "api/import/notation.h"
#include "api/json_text.h"

/* Returns NULL, and sets `why`, if the text is wrong. A frequency is an object with the members of its revisit rule. */
json_t *value_read(Cell cell, const Meaning *meaning, const Notation *notation, const char **why);
/* Whether the cell is empty, or says that there is no value. */
bool value_is_blank(Cell cell, ValueKind kind);

/* The parts of it that read phrases. Each returns NULL if the text is none. */
json_t *frequency_read(const char *text, Unit unit);
json_t *weekdays_phrase_read(const char *text);
json_t *hours_phrase_read(const char *text);
json_t *clock_phrase_read(const char *text);
