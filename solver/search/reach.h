/* What a region's routes could serve if they had nothing else to do. The search does not chase shortfall beyond that.
 */
#pragma once

#include "solver/search/routing.h"

/* Whether the route could serve the site, were it empty. */
bool route_could_serve(const Subproblem *sub, const Route *route, Node site);

/* How much of the site's shortfall these routes could remove, had the site them to itself. */
int avoidable_shortfall(Routing *routing, Node site);
