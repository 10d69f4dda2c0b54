/* Carries the hours that an area's samplers have worked into a later plan. */
#pragma once

#include "api/json/tree.h"
#include "solver/base/base.h"

/* How far back balance remembers. */
enum { RECENT_DAYS = 28 };

typedef struct {
    int since; /* their first published day, or NO_DATE */
    Cost this_week_s, recent_s;
} Worked;

/* Whether any sampler has a weekly limit. */
bool worked_is_limited(const json_t *area);
/* Sets the sampler's `week_done_s` and, with `balances`, `recent`, for a plan that starts on that date. The
 * disruptions of those weeks must have been applied. */
void worked_roll(const json_t *area, json_t *sampler, Worked worked, int start_date, bool balances);
