/* Finishes a draft quickly when time has run out. */
#pragma once

#include "solver/base/control.h"
#include "solver/construction/draft.h"

/* Day by day, gives each site that is due the nearest sampler with room, on the latest day that has one.
 * `latest` holds each site's latest visit so far, and is updated. */
void complete_cheaply(Draft *draft, Day *latest, const Control *control);
