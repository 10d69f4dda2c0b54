/* Tours that are still out after midnight. A plan has one day under way, and that may be today, so these are mended
 * apart: before whatever else is published. Call with the area locked. */
#pragma once

#include "server/areas/area.h"

/* Whether there are such tours, and something has changed since they were planned. */
bool overnight_needs_a_look(const Area *area);

/* Mends and publishes them if they no longer hold, and returns the area as it then is. The visits that they lose are
 * left to the caller's own plan. Without road times at hand, they stay stale. */
const Area *overnight_mend(const Area *area);
