/* Carries a stored location or request forward to a later plan. */
#pragma once

#include "api/json/tree.h"
#include "solver/rules/revisit.h"

/* The objects that hold a location's rules: its duties, or else itself. NULL past the last. */
json_t *location_owed(json_t *location, size_t index);
/* The duty of that id, or for NULL a location that has none; otherwise NULL. */
json_t *location_find_owed(json_t *location, const char *duty);

/* The last date that was out of season under the first so many of a location's versions, which have ended; or NO_DATE.
 */
int versions_last_rest(const json_t *versions, size_t count, const char *duty);
/* The first date whose visits location_roll needs for any of the locations, beside the latest of each. */
int locations_recall_from(const json_t *locations, int start_date);
/* `duty` is NULL for a location that has none. */
void location_roll(json_t *location, const char *duty, const Past *past, int start_date);
/* A due date that defaults to the start of the horizon would move with it, so it is fixed at `since`. */
void request_roll(json_t *request, int since);
