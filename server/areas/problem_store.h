/* Keeps jobs' problems. An area's is packed as its difference from an earlier one, so that it takes room in proportion
 * to what has changed. */
#pragma once

#include "db/problems.h"

/* `area` may be NULL, and `attempt` is as for problems_set. */
bool problem_store(Db *db, const char *job_id, int attempt, const char *area, const char *text);
/* NULL if the job has none. Free it with g_free. */
char *problem_load(Db *db, const char *job_id);
