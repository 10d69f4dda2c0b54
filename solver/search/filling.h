/* Greedy insertion, a site at a time: it makes the search's first plan, and mends a plan that lacks visits. */
#pragma once

#include "solver/base/control.h"
#include "solver/base/random.h"
#include "solver/search/pricing.h"

typedef enum {
    FILL_LACKING, /* only the sites that fall short get visits, and none is moved */
    FILL_AFRESH   /* each site's days are chosen again, where that is better */
} Filling;

/* Takes the region's own sites, the most pressing first. Only a cancel cuts it short. */
void fill_routing(Pricer *pricer, Random *random, Filling filling, const Control *control);
