/* What it costs to visit a site on each day: its cheapest insertion, by the weighted terms, within the time windows
 * and the budgets. */
#pragma once

#include "solver/search/insertion_cache.h"
#include "solver/search/time_windows.h"

enum { ANY_SAMPLER = -1 };

typedef struct {
    Routing *routing;
    InsertionMode mode; /* change it with pricer_set_mode */
    InsertionCache cache;
    TimeWindows *windows; /* NULL if every route is plain */
} Pricer;

/* The routing must outlive it. */
void pricer_init(Pricer *pricer, Routing *routing, Kernel widest);
void pricer_release(Pricer *pricer);

static inline void pricer_set_mode(Pricer *pricer, InsertionMode mode) {
    /* What is cached holds only with limits, or only without. */
    if (mode.ignores_limits != pricer->mode.ignores_limits)
        routing_renew_versions(pricer->routing);
    pricer->mode = mode;
}

/* Gives each edited route an evaluation that is good enough to price insertions by. */
void pricer_estimate_routes(Pricer *pricer);

/* Writes the least price of each day from `first` to `last`, at that day's index. */
void pricer_price_days(Pricer *pricer, Node site, Day first, Day last, Price *by_day);
/* In a route with time windows, a price is an estimate until it is confirmed. This makes sure of the day's least price,
 * and returns whether that is still about what it was. The site must be the one that was priced last. */
bool pricer_confirm(Pricer *pricer, Node site, Day day);
/* Inserts the site where it is cheapest. That day must have just been priced and confirmed for it, below PRICE_NEVER.
 */
void pricer_insert(Pricer *pricer, Node site, Day day);
/* Prices that day and does so, in the route of that sampler of the problem or of ANY_SAMPLER. Returns whether it could.
 */
bool pricer_try_insert(Pricer *pricer, Node site, Day day, int sampler);
