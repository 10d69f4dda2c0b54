/* The tour of one sampler on one day, as the search edits it. Positions count from 1, as `nodes[0]` is the start. */
#pragma once

#include "solver/rules/tour_eval.h"
#include "solver/search/subproblem.h"

typedef struct {
    Node *nodes;   /* the start, `count` sites, and the end */
    Seconds *legs; /* from each node to the next */
    int count, capacity;
    Cost busy_s;   /* the sum of the legs and services */
    TourEval eval; /* an estimate while the route `is_untimed` */
    int64_t spare_capacity;
    int unqualified; /* how many of its sites the sampler may not serve */
    bool is_untimed; /* it is not plain, and has changed since it was timed by every rule */
    bool is_impossible;
    bool is_edited; /* in the edit under way, whose journal has it as it was */

    /* The rest never changes. */
    bool is_plain; /* see tour_is_plain */
    Day day;
    int sampler, slot; /* the problem's numbers */
    int local_sampler;
    int account; /* see loads_account */
    Cost limit_s;
    Cost until_midnight_s; /* a longer route may have stops on a day that is closed; COST_NEVER if none is */
    const Sampler *person; /* as they are on that day */
    const Shift *shift;
} Route;

/* It has no nodes yet. */
Route route_new(const Subproblem *sub, int index);
void route_release(Route *route);
/* Makes room for so many sites. */
void route_reserve(Route *route, int count);
/* `to` keeps its own arrays. */
void route_copy(Route *to, const Route *from);
/* Looks up the legs from `first` to `last` afresh, and returns their sum. */
Cost route_measure_legs(Route *route, const Subproblem *sub, int first, int last);

static inline Node route_start(const Route *route) {
    return route->nodes[0];
}

static inline Node route_end(const Route *route) {
    return route->nodes[route->count + 1];
}

static inline bool route_bars(const Route *route, const LocalSite *site) {
    return local_site_bars(site, route->sampler);
}

static inline int route_position(const Route *route, Node site) {
    int position = 1;
    while (route->nodes[position] != site) {
        assert(position < route->count && "the site is in the route");
        position++;
    }
    return position;
}

static inline bool route_is_one_stop(const Route *route, const Subproblem *sub, int position, int other) {
    return sub->sites[route->nodes[position]].leader == sub->sites[route->nodes[other]].leader;
}

/* The position of the first of the sites that are one stop with this one. */
static inline int route_stop_first(const Route *route, const Subproblem *sub, int position) {
    assert(position >= 1 && position <= route->count);
    while (sub->problem->has_duties && position > 1 && route_is_one_stop(route, sub, position, position - 1))
        position--;
    return position;
}

/* And of the last. */
static inline int route_stop_last(const Route *route, const Subproblem *sub, int position) {
    assert(position >= 1 && position <= route->count);
    while (sub->problem->has_duties && position < route->count && route_is_one_stop(route, sub, position, position + 1))
        position++;
    return position;
}
