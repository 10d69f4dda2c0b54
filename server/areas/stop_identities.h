/* Gives the stops of newly published tours the ids of their visits. */
#pragma once

#include "db/published_tours.h"
#include "server/areas/area.h"

/* `fresh` has the visits of the `added` tours, in their order; both get their ids. `replaced` are the visits of the
 * tours that these take the place of, from that date on. */
void identify_stops(const Area *area, PublishedTours added, PlannedVisits fresh, PlannedVisits replaced, int from);
