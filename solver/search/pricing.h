/* What it costs to visit a site on each day: its offers, weighed by the clock, the loads and the previous roster. */
#pragma once

#include "solver/search/patch.h"

/* Writes the least price of each day from `first` to `last`, at that day's index. */
void prices_by_day(Patch *patch, Node site, Day first, Day last, Price *by_day);
/* In a route with rules of the clock, a price is an estimate until it is confirmed. This makes sure of the day's least
 * price, and returns whether that is still about what it was. */
bool prices_confirm(Patch *patch, Node site, Day day);
/* Inserts the site where it is cheapest. That day must have just been priced and confirmed for it, below PRICE_NEVER.
 */
void prices_take(Patch *patch, Node site, Day day);
/* Prices that day and does so, in the route of that sampler of the problem unless it is -1. Returns whether it could.
 */
bool prices_take_if_any(Patch *patch, Node site, Day day, int sampler);

/* Whether the route could serve the site, were it empty. */
bool route_could_serve(Patch *patch, const Route *route, Node site);
