/* The changes to an area that its plans depend on, and which of them the published days have not seen. */
#pragma once

#include "db/connection.h"
#include "records/area.h"

/* Call with the area locked, so that its causes are numbered in the order in which they are committed. */
void stale_causes_add(Db *db, const char *area, const StaleCause *cause);

/* The latest of each kind and subject that some published day from `from` to `to`, which may be NO_DATE, has not seen.
 * Newest first. */
StaleCauses stale_causes_unseen(Db *db, const char *area, int from, int to, int most);
