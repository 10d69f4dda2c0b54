/* The least time that each site would add to each route, and where. An entry is kept with the route's version, and most
 * routes stay as they are from one step to the next, so most entries are read and not worked out. */
#pragma once

#include "solver/search/blocks.h"
#include "solver/search/routing.h"

/* How insertions are sought in one step of the search. */
typedef struct {
    bool ignores_limits;   /* they may pass limits and missing roads, for later ones to mend */
    bool near_routes_only; /* on a day of many routes, only in those that pass near the site */
    bool defers_timing;    /* routes are timed in full only if the edit looks worth keeping */
} InsertionMode;

/* In a route that is not plain, one of these is added to the position until the entry is certain. */
enum {
    POSITION_ESTIMATED = 1 << 24, /* it has passed the bounds of time_windows.h */
    POSITION_UNCHECKED = 1 << 25  /* it goes by the legs alone */
};

/* One site's entries. They lie `stride` apart, among those of the other sites in its block. */
typedef struct {
    int32_t *added_s, *positions;    /* by route */
    int32_t *least_s, *least_routes; /* by day */
    int64_t stride;
} Insertions;

/* A line holds the entries of one block or, without blocks, of one site. */
typedef struct {
    Routing *routing;
    const Scanner *scanner;
    Insertions current; /* of the site that was renewed last */
    Blocks *blocks;     /* may be NULL */
    int lanes, line_count;
    int32_t *lines;
    int *line_owner;
    uint32_t *seen;             /* by line and then by route: the version for which the entry holds */
    int *stale;                 /* scratch: the routes to renew */
    uint32_t *marks, last_mark; /* scratch: by route, from NO_ROUTE */
} InsertionCache;

void insertion_cache_init(InsertionCache *cache, Routing *routing, Kernel widest);
void insertion_cache_release(InsertionCache *cache);

/* Brings the site's entries from `first` to `last` up to date, and makes them `current`. */
void insertion_cache_renew(InsertionCache *cache, const InsertionMode *mode, Node site, Day first, Day last);
/* Corrects the current site's entry for one route. `added_s` may be COST_NEVER. */
void insertion_cache_revise(InsertionCache *cache, int route, Cost added_s, int position);

/* Keeps a sum of times and prices within a price's range, and below PRICE_NEVER. */
static inline Price price_bounded(Cost cost) {
    return (Price)GREATER(LESSER(cost, PRICE_NEVER - 1), -PRICE_NEVER);
}

/* PRICE_NEVER if the route cannot take the site. */
static inline Seconds *insertion_added_s(const Insertions *insertions, int route) {
    return insertions->added_s + insertions->stride * route;
}

/* With its flag, if it has one. */
static inline int *insertion_position(const Insertions *insertions, int route) {
    return insertions->positions + insertions->stride * route;
}

static inline int position_without_flag(int position) {
    return position % POSITION_ESTIMATED;
}

static inline Seconds *insertion_least_s(const Insertions *insertions, Day day) {
    return insertions->least_s + insertions->stride * day;
}

static inline int *insertion_least_route(const Insertions *insertions, Day day) {
    return insertions->least_routes + insertions->stride * day;
}
