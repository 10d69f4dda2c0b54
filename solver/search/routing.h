/* The current solution of one subproblem: its routes, each site's visits, and what they cost. edit.h changes it, and
 * loading.h moves it from and to a plan. */
#pragma once

#include "solver/search/balance.h"
#include "solver/search/budget_shares.h"
#include "solver/search/journal.h"

typedef struct {
    DaySet visited;      /* in any region */
    int shortfall;       /* 0 for a site with fixed days, which its own region counts */
    int least_shortfall; /* see reach.h; -1 until needed */
    bool is_pending;     /* see PendingSite */
    bool is_pinned;
} SiteState;

typedef struct {
    Subproblem sub;
    Route *routes;
    uint32_t *versions; /* by route; a version is never used for other stops */
    uint32_t last_version;
    SiteState *states; /* by site */
    int *route_of;     /* by site and then by day; NO_ROUTE if it has no visit in these routes */
    LIST_OF(Pin) pins; /* those that the routes keep, each by the site that does, in the subproblem's numbers */

    Terms terms; /* without TERM_LONGEST_TOUR; and TERM_CHANGES counts from where the routes were loaded */
    Weights weights;
    bool goes_by_time_alone; /* weights_go_by_time_alone, which every insertion asks */
    Balance *balance;        /* NULL unless loads are balanced */
    BudgetShares *budgets;   /* NULL if the problem has none */

    Journal journal;
    Tour timed_sites, timed_legs; /* scratch for routing_evaluate */
} Routing;

/* Evaluates the route by every rule, with `extra` at that position unless it is NO_NODE. */
TourEval routing_evaluate(Routing *routing, const Route *route, Node extra, int position);

/* Gives every route a new version, which makes each cached price stale. */
void routing_renew_versions(Routing *routing);
/* Each second by which a route passes the target then costs so much more. */
void routing_set_target(Routing *routing, Cost target_s, Cost excess_weight);
/* Takes the mean load anew, if loads are balanced. */
void routing_rebalance(Routing *routing);
/* With the longest tour, if `objective` has a weight for it. */
Terms routing_terms(const Routing *routing, const Weights *objective);

static inline int routing_route_of(const Routing *routing, Node site, Day day) {
    assert(site >= 0 && site < routing->sub.site_count && day >= 0 && day < routing->sub.days);
    return routing->route_of[(int64_t)site * routing->sub.days + day];
}

static inline void routing_set_route_of(Routing *routing, Node site, Day day, int route) {
    routing->route_of[(int64_t)site * routing->sub.days + day] = route;
}

/* Whether the site's revisit rule allows one more visit on that day. */
static inline bool routing_allows_visit(const Routing *routing, Node site, Day day) {
    return revisit_allows(&routing->sub.sites[site].rules->rule, &routing->states[site].visited, day);
}

static inline void routing_set_shortfall(Routing *routing, Node site, int shortfall) {
    SiteState *state = &routing->states[site];
    routing->terms.of[TERM_SHORTFALL] += (Cost)(shortfall - state->shortfall) * routing->sub.sites[site].priority;
    state->shortfall = shortfall;
}

/* Whether the site is what keeps a previous visit in that route: no other duty of its location is there. */
static inline bool routing_keeps_previous(const Routing *routing, Node site, int route) {
    const LocalSite *local = &routing->sub.sites[site];
    if (!local->has_previous)
        return false;
    Day day = routing->routes[route].day;
    bool was_there = false;
    for (Node duty = local->leader; duty < local_site_duties_end(local); duty++) {
        if (duty != site && routing_route_of(routing, duty, day) == route)
            return false;
        was_there |= subproblem_previous_route(&routing->sub, duty, day) == route;
    }
    return was_there;
}

typedef enum { VISIT_LEAVES = -1, VISIT_JOINS = 1 } VisitChange;

/* Counts a visit that joins or leaves a route, in each term that goes by who visits a site and when. */
static inline void routing_count_visit(const Routing *routing, Node site, int route, VisitChange change, Terms *terms) {
    if (routing_keeps_previous(routing, site, route))
        terms->of[TERM_CHANGES] -= change;
}

/* How much more it costs than it did at `before`. This is what the search anneals. */
static inline Cost routing_cost_since(const Routing *routing, const Terms *before) {
    return terms_cost_since(&routing->terms, before, &routing->weights);
}
