/* One region of a plan, laid out for the search. Sites and samplers have the submatrix's numbers. */
#pragma once

#include "solver/base/random.h"
#include "solver/model/submatrix.h"
#include "solver/rules/timing.h"
#include "solver/search/habits.h"
#include "solver/search/scan.h"

enum { NO_ROUTE = -1 };
/* Above any price of an insertion, so that shortfall comes first. */
#define SHORTFALL_PRICE ((Cost)1 << 31)

/* The tour of one sampler on one day. */
typedef struct {
    Node *nodes;   /* the start, `count` sites, and the end */
    Seconds *legs; /* from each node to the next */
    int count, capacity;
    Cost busy_s; /* the sum of the legs and services */
    Cost duration_s, waiting_s, limit_s;
    Cost dusk_s; /* a plain route that is longer may have stops on the next day, which may be closed */
    int64_t spare_capacity;
    int unqualified; /* how many of its sites the sampler may not serve */
    bool is_plain;   /* see tour_is_plain; otherwise the duration is an estimate until the route is timed */
    bool is_untimed, is_impossible;
    Day day;
    const Sampler *person; /* as they are on that day */
    const Shift *shift;
    int sampler, slot, problem_sampler, account;
    bool is_saved;   /* for undoing the edit under way */
    bool is_drifted; /* it may differ from the best state */
} Route;

typedef struct {
    const Site *site;
    Seconds service_s;
    int demand, priority; /* copies, which save a look at the site */
    Node leader;          /* the first of its location's sites, which are neighbours here too */
    int duty_count;       /* at least 1 */
    bool is_guest;        /* see partition.h */
    bool is_open;         /* its days are to be planned again in the edit under way */
    bool is_pinned;
    bool is_choosy;      /* some sampler may not serve it */
    bool has_previous;   /* `previous` visits it in one of these routes */
    int shortfall;       /* 0 for a guest */
    int least_shortfall; /* what it would have with the samplers to itself; -1 until needed */
    DaySet visited;      /* in any region */
} SiteState;

/* Of this patch alone. `changes` is counted from where the patch was loaded. */
typedef struct {
    Cost total_s, excess_s, weighted_shortfall, changes, imbalance_s;
} Totals;

/* The place and time around which the next steps work. */
typedef struct {
    Node site;
    Day day;
    int steps_left;
} Haunt;

typedef struct Journal Journal;
typedef struct OfferCache OfferCache;
typedef struct Offers Offers;
typedef struct ClockCache ClockCache;
typedef struct Ledger Ledger;

typedef struct {
    const Problem *problem;
    const Options *options;
    const Habits *habits;
    const Scanner *scanner;
    Submatrix matrix;
    const uint16_t **short_from, **short_to; /* by node: its lane of its block's times, or NULL */
    Random random;
    int days, site_count, own_count, route_count; /* its own sites come before its guests */
    SiteState *sites;
    Route *routes;
    int *day_starts;     /* the routes of a day run from its start to the next day's */
    uint32_t *versions;  /* by route; a version is never used for other stops */
    int *route_of;       /* by site and then by day; NO_ROUTE if there is no visit in this patch */
    int *previous_route; /* likewise for `previous`; NULL if that plays no part */
    Node *site_number;   /* by the problem's site: its number here, or NO_NODE */
    Pin *pins;           /* those that its routes keep, each by the site that does, in its own numbers */
    int pin_count;
    uint32_t last_version;
    Totals totals;

    /* Each second by which a route passes the target costs `excess_price` more. This is what shortens the longest. */
    Cost target_s, excess_price;
    Cost shortfall_price, choice_price; /* the second is what a site's choice of days goes by in this step */
    int noise;                          /* the most that chance adds to a day's price, in 256ths of it */
    bool is_hasty;                      /* routes are timed in full only if the edit looks worth keeping */
    int haste_trust;                    /* from 0 to 100: how often that look has been right */
    bool is_bold;                       /* insertions may pass limits and missing roads, for later ones to mend */

    Haunt haunt;
    Journal *journal;
    OfferCache *offer_cache;
    const Offers *offers; /* of the site that was last priced */
    ClockCache *clocks;   /* NULL if every route is plain */
    Ledger *ledger;       /* NULL unless loads are limited or balanced */
    Tour scratch[2], timed_sites, timed_legs;
} Patch;

void route_reserve(Route *route, int count);
/* Times the legs from `first` to `last` afresh, and returns their sum. */
Cost route_time_legs(const Patch *patch, Route *route, int first, int last);

/* Times the route by every rule, with `extra` at that position unless it is NO_NODE. */
Timing route_time(Patch *patch, const Route *route, Node extra, int position);

static inline Seconds patch_leg(const Patch *patch, Node from, Node to) {
    const uint16_t *line = patch->short_from[from];
    Seconds leg = line ? line[(int64_t)to * LANE_COUNT] : UINT16_MAX;
    return leg < UINT16_MAX ? leg : submatrix_leg(&patch->matrix, from, to);
}

static inline bool route_bars(const Route *route, const SiteState *state) {
    return state->is_choosy && state->site->barred[route->problem_sampler];
}

/* From 1, as in `nodes`. The site must be there. */
static inline int route_position(const Route *route, Node site) {
    int position = 1;
    while (route->nodes[position] != site)
        position++;
    return position;
}

static inline int *patch_route_of(const Patch *patch, Node site, Day day) {
    return &patch->route_of[(int64_t)site * patch->days + day];
}

/* Whether the site is what keeps a previous visit in that route: no other duty of its location is there. */
static inline bool patch_keeps_previous(const Patch *patch, Node site, int route) {
    const SiteState *state = &patch->sites[site];
    Day day = patch->routes[route].day;
    bool was_there = false;
    for (Node other = state->leader; state->has_previous && other < state->leader + state->duty_count; other++) {
        if (other != site && *patch_route_of(patch, other, day) == route)
            return false;
        was_there |= patch->previous_route[(int64_t)other * patch->days + day] == route;
    }
    return was_there;
}

/* The position of the first, or with a `step` of 1 the last, of the sites that are one stop with this one. */
static inline int route_stop_edge(const Patch *patch, const Route *route, int position, int step) {
    while (patch->problem->has_duties && position + step >= 1 && position + step <= route->count &&
           patch->sites[route->nodes[position + step]].leader == patch->sites[route->nodes[position]].leader)
        position += step;
    return position;
}

static inline Cost patch_excess(const Patch *patch, Cost duration_s) {
    return GREATER(duration_s - patch->target_s, 0);
}

/* How much worse the patch is now than it was at `before`, by the measure that the search anneals. */
static inline Cost patch_loss(const Patch *patch, const Totals *before) {
    const Totals *now = &patch->totals;
    return now->total_s - before->total_s + now->imbalance_s - before->imbalance_s +
           (now->excess_s - before->excess_s) * patch->excess_price +
           (now->weighted_shortfall - before->weighted_shortfall) * patch->shortfall_price +
           (now->changes - before->changes) * patch->options->change_cost_s;
}
