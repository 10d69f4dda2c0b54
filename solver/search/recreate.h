/* The second half of a step of ruin and recreate: gives the pending sites of an edit their visits back. */
#pragma once

#include "solver/base/random.h"
#include "solver/search/pricing.h"

/* How one step does so. */
typedef struct {
    Pricer *pricer;
    Random *random;
    int noise;            /* the most that chance adds to a day's price, in 256ths of it */
    Cost shortfall_price; /* what a site's choice of days goes by */
} Recreate;

/* Plans each pending site, in an order drawn at random; the first `leading` stay first. Gives up, returning false, once
 * the edit is bound to lose more than `allowed_loss`, or as recreate_site does. */
bool recreate_pending(const Recreate *recreate, int leading, Cost allowed_loss);
/* Plans one pending site. Returns false if a pinned visit, or one whose day is fixed, finds no place. */
bool recreate_site(const Recreate *recreate, Node site);
