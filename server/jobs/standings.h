/* Announces the sites that have come to be at risk or overdue. It is a chore, as judging a whole area takes too long
 * for a report to wait for, and as the end of a day changes standings too. */
#pragma once

#include <stdatomic.h>

#include "db/connection.h"

/* Looks at some of the areas that are due. It returns early once `is_stopping` is set. */
void standings_look_after(Db *db, const atomic_bool *is_stopping);
