/* Carries the hours that an area's samplers have worked into a later plan. */
#pragma once

#include "records/problem.h"

/* How far back balance remembers. */
enum { RECENT_DAYS = 28 };

typedef struct {
    int since; /* their first published day, or NO_DATE */
    Cost this_week_s, recent_s;
} Worked;

/* Whether the plan depends on them: it balances, or somebody has a weekly limit. */
bool worked_is_needed(const ProblemRecord *problem);
/* Adds a tour that was driven on that date, before the plan's start. */
void worked_add(Worked *worked, int date, Cost working_s, int start_date);
/* Sets the sampler's `week_done_s` and, for balance, `recent`. The problem must have its start, and the disruptions of
 * those weeks. */
void worked_roll(const ProblemRecord *problem, SamplerRecord *sampler, Worked worked);
