/* Seasons, weekdays and times of day, as people write them. */
#pragma once

#include "api/json/json_text.h"
#include "api/lists/import/fields.h"

/* Each returns NULL if the text is none. */
/* All the year is JSON's null. */
json_t *seasons_phrase_read(const char *text);
json_t *weekdays_phrase_read(const char *text);
json_t *hours_phrase_read(const char *text);
json_t *clock_phrase_read(const char *text);
