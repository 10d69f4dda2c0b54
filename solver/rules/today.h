/* What follows from the present for the rest of day 0. */
#pragma once

#include "solver/model/problem.h"

/* Works out what each sampler has left of the day, and which missed sites may be tried again. Call it once, on a
 * prepared problem that has a present. */
void today_prepare(Problem *problem);

/* Whether the site falls shorter without a visit on day 0, however much room the later days have. */
bool today_is_needed(const Problem *problem, Node site);
