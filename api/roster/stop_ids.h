/* Puts the ids of an area's visits into a tour's text. */
#pragma once

#include <glib.h>

/* Where a stop is no visit. */
#define NO_VISIT_ID "-"

/* `ids` has a word for each stop, with spaces between. Free the result with g_free. */
char *tour_text_with_visit_ids(const char *tour, const char *ids);
