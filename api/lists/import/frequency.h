/* Frequencies as people write them, and the revisit rules that they stand for. */
#pragma once

#include "api/lists/import/fields.h"
#include <jansson.h>

/* The members of a rule; NULL if the text is no frequency. */
json_t *frequency_read(const char *text, Unit unit);

/* Gives a count the least and greatest gaps that keep its visits spread, over the days of its period that are in the
 * seasons, which may be NULL. A gap that is longer than any season gains a count. */
void frequency_spread(json_t *rule, json_t *seasons);
