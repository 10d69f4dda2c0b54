/* Frequencies, weekdays and times of day, as people write them. */
#pragma once

#include "api/json/json_text.h"
#include "api/lists/import/fields.h"

/* Each returns NULL if the text is none. */
json_t *frequency_read(const char *text, Unit unit);
json_t *weekdays_phrase_read(const char *text);
json_t *hours_phrase_read(const char *text);
json_t *clock_phrase_read(const char *text);
