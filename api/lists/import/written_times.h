/* The time of a sample or a report, as people and spreadsheets write it. */
#pragma once

#include <jansson.h>

#include "api/lists/import/notation.h"

/* As a report takes it: HH:MM:SS, with the date and offset if the cell has them. NULL, with `why`, if it is none. */
json_t *written_time_read(Cell cell, const Notation *notation, const char **why);
