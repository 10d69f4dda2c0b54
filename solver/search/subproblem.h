/* One region's part of the problem, laid out for the search. Nothing here changes as the search runs, but for tables
 * that are filled on first use. Sites and samplers have the submatrix's numbers, and routes are numbered by day. */
#pragma once

#include <assert.h>

#include "solver/model/submatrix.h"
#include "solver/search/partition.h"
#include "solver/search/scanner.h"

enum { NO_ROUTE = -1 };

typedef struct {
    const Site *rules;
    Seconds service_s;
    int demand, priority; /* copies, which save a look at the rules */
    Node leader;          /* the first of its location's sites, which are neighbours here too */
    int duty_count;       /* at least 1 */
    bool has_fixed_days;  /* it is another region's site in one of these routes; see partition.h */
    bool bars_some;       /* some sampler may not serve it */
    bool has_previous;    /* `previous` visits its location in one of these routes */
} LocalSite;

/* Where a route stands in the problem. */
typedef struct {
    int slot;
    int local_sampler;
} RouteSlot;

typedef struct {
    const Problem *problem;
    int region;
    int days, site_count, route_count;
    int own_count; /* the region's own sites come first, and then those with fixed days */
    LocalSite *sites;
    Node *site_number; /* by the problem's site: its number here, or NO_NODE */
    RouteSlot *route_slots;
    int *day_starts;     /* the routes of a day run from its start to the next day's */
    int *previous_route; /* by site and then by day: its route in `previous`; NULL if changes have no price */
    Submatrix matrix;
    const uint16_t **short_from, **short_to; /* by node: its lane of its block's times, or NULL; see blocks.h */
} Subproblem;

/* The plan is the one that was divided last. */
void subproblem_init(Subproblem *sub, const Partition *partition, int region, const Plan *plan, bool prices_changes);
void subproblem_release(Subproblem *sub);

/* By site and then by day, all NO_ROUTE. Free it. */
int *subproblem_new_route_table(const Subproblem *sub);

/* The problem's number for a site. */
static inline Node subproblem_node(const Subproblem *sub, Node site) {
    return sub->matrix.places.nodes[site];
}

static inline Seconds subproblem_leg(const Subproblem *sub, Node from, Node to) {
    const uint16_t *lane = sub->short_from[from];
    Seconds leg = lane ? lane[(int64_t)to * LANE_COUNT] : UINT16_MAX;
    return leg < UINT16_MAX ? leg : submatrix_leg(&sub->matrix, from, to);
}

/* Only for a site that `has_previous`. */
static inline int subproblem_previous_route(const Subproblem *sub, Node site, Day day) {
    assert(sub->sites[site].has_previous);
    return sub->previous_route[(int64_t)site * sub->days + day];
}

/* The site after the last of its location's. */
static inline Node local_site_duties_end(const LocalSite *site) {
    return site->leader + site->duty_count;
}

static inline bool local_site_is_closed(const LocalSite *site, Day day) {
    return site->rules->closed && site->rules->closed[day];
}

/* The sampler has the problem's number. */
static inline bool local_site_bars(const LocalSite *site, int sampler) {
    return site->bars_some && site->rules->barred[sampler];
}
