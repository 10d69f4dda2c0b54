/* A site's offer to a route is the least time that it would add. Offers are kept with the route's version, and most
 * routes stay as they are from one step to the next, so most offers are read and not scanned. */
#pragma once

#include "solver/search/patch.h"

/* In a route with rules of the clock, one of these is added to the position until the offer is certain. */
enum { OFFER_ESTIMATED = 1 << 24, OFFER_UNCLOCKED = 1 << 25 };

/* One site's, which lie among those of the others in its block. */
struct Offers {
    int32_t *added_s, *positions;    /* by route */
    int32_t *least_s, *least_routes; /* by day */
    int64_t lanes;
};

OfferCache *offer_cache_new(Patch *patch);
void offer_cache_free(OfferCache *cache);
/* Call when anything but a route's stops changes what it can take. */
void offers_forget(Patch *patch);

/* Brings those from `first` to `last` up to date. The site's stay at hand as `patch->offers`, until another's are
 * renewed. */
const Offers *offers_renew(Patch *patch, Node site, Day first, Day last);
/* `added_s` may be COST_NEVER. */
void offer_revise(const Patch *patch, int route, Cost added_s, int position);

/* Keeps a sum of times and prices within an offer's range, and below PRICE_NEVER. */
static inline Seconds offer_bounded(Cost cost) {
    return (Seconds)GREATER(LESSER(cost, PRICE_NEVER - 1), -PRICE_NEVER);
}

/* PRICE_NEVER if the route cannot take the site. */
static inline Seconds *offer_added(const Offers *offers, int route) {
    return offers->added_s + offers->lanes * route;
}

static inline int *offer_position(const Offers *offers, int route) {
    return offers->positions + offers->lanes * route;
}

static inline Seconds *offer_least(const Offers *offers, Day day) {
    return offers->least_s + offers->lanes * day;
}

static inline int *offer_least_route(const Offers *offers, Day day) {
    return offers->least_routes + offers->lanes * day;
}
