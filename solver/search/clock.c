#include "solver/search/clock.h"

#include <stdlib.h>

#include "solver/ranked.h"

/* Timing every position of a long tour would cost more than it finds. */
enum { MOST_TIMED_POSITIONS = 4 };

/* What the gap after a node allows, leaving out the break, so that no possible insertion is ruled out. */
typedef struct {
    Cost earliest_leaving, latest_arriving;
    Cost to_last_s;       /* from the start of the next stop to the end of the last */
    Cost holding_slack_s; /* by which the samples taken so far can be kept longer */
} Gap;

typedef struct {
    uint32_t version; /* for which the gaps hold */
    Gap *gaps;
    int capacity;
    struct {
        uint32_t version;
        Node site;
        int position;
        Timing timing;
    } found;
} RouteClock;

struct ClockCache {
    RouteClock *routes;
    int count;
    Cost *to_laboratory_s; /* by site: the nearest */
};

ClockCache *clock_cache_new(const Patch *patch) {
    const Problem *problem = patch->problem;
    ClockCache *cache = NEW_ARRAY(ClockCache, 1);
    *cache =
        (ClockCache){NEW_ARRAY(RouteClock, patch->route_count), patch->route_count, NEW_ARRAY(Cost, patch->site_count)};
    for (Node site = 0; site < patch->site_count; site++)
        for (int i = 0; i < problem->laboratory_count; i++) {
            Cost leg = travel_seconds(problem, patch->terrain.places.nodes[site], problem_laboratory(problem, i));
            cache->to_laboratory_s[site] = i == 0 ? leg : LESSER(leg, cache->to_laboratory_s[site]);
        }
    return cache;
}

void clock_cache_free(ClockCache *cache) {
    if (!cache)
        return;
    for (int i = 0; i < cache->count; i++)
        free(cache->routes[i].gaps);
    free(cache->routes);
    free(cache->to_laboratory_s);
    free(cache);
}

static const Place *place_of(const Patch *patch, Node site) {
    return &patch->problem->places[patch->terrain.places.nodes[site]];
}

static const Gap *gaps_of(Patch *patch, int index) {
    const Route *route = &patch->routes[index];
    RouteClock *clock = &patch->clocks->routes[index];
    if (clock->version == patch->versions[index])
        return clock->gaps;
    clock->version = patch->versions[index];
    RESERVE(clock->gaps, clock->capacity, route->count + 1);
    Gap *gaps = clock->gaps;
    gaps[route->count].latest_arriving = patch->problem->samplers[route->problem_sampler].latest_end_s;
    gaps[route->count].to_last_s = 0;
    for (int i = route->count; i > 0; i--) {
        const Place *place = place_of(patch, route->nodes[i]);
        gaps[i - 1].latest_arriving =
            hours_previous(place, gaps[i].latest_arriving - route->legs[i] - place->service_s);
        gaps[i - 1].to_last_s = place->service_s + (i < route->count ? route->legs[i] + gaps[i].to_last_s : 0);
    }
    gaps[0].earliest_leaving = problem_shift(patch->problem, route->slot)->earliest_start_s;
    gaps[0].holding_slack_s = COST_NEVER;
    for (int i = 1; i <= route->count; i++) {
        const Place *place = place_of(patch, route->nodes[i]);
        gaps[i].earliest_leaving =
            hours_next(place, gaps[i - 1].earliest_leaving + route->legs[i - 1]) + place->service_s;
        Cost holding = patch->sites[route->nodes[i]].site->holding_s;
        Cost slack = holding > 0 ? holding - (gaps[i - 1].to_last_s - place->service_s) : COST_NEVER;
        gaps[i].holding_slack_s = LESSER(gaps[i - 1].holding_slack_s, slack);
    }
    return gaps;
}

/* The detour through that gap, or COST_NEVER if the clock rules it out. */
static inline Cost detour_if_in_time(const Patch *patch, const Route *route, const Gap *gaps, Node site, Rows rows,
                                     int gap) {
    Cost in = rows.to[route->nodes[gap]], out = rows.from[route->nodes[gap + 1]], detour = in + out - route->legs[gap];
    const Place *place = place_of(patch, site);
    Cost end = hours_next(place, gaps[gap].earliest_leaving + in) + place->service_s;
    if (in == NO_ROAD || out == NO_ROAD || end + out > gaps[gap].latest_arriving)
        return COST_NEVER;
    bool is_last = gap == route->count;
    Cost delivery = patch->clocks->to_laboratory_s[is_last ? site : route->nodes[route->count]];
    Cost holding = patch->sites[site].site->holding_s;
    if ((is_last ? in : detour) + place->service_s + delivery > gaps[gap].holding_slack_s ||
        (holding > 0 && (is_last ? 0 : out + gaps[gap].to_last_s) + delivery > holding))
        return COST_NEVER;
    return detour;
}

/* Service and driving can take the place of waiting, and can make a break due. */
static Cost added_by(const Patch *patch, const Route *route, Node site, Cost detour) {
    const Sampler *sampler = &patch->problem->samplers[route->problem_sampler];
    Cost added = detour + patch->sites[site].service_s;
    if (sampler->shifts)
        added += (Cost)((double)detour * (sampler->shifts[route->day].travel_factor - 1));
    if (route->duration_s <= sampler->break_after_s &&
        route->duration_s - route->waiting_s + added > sampler->break_after_s)
        added += sampler->break_s;
    return added - LESSER(route->waiting_s, GREATER(added, 0));
}

Cost clock_estimate(Patch *patch, int index, Node site, Rows rows, Detour least) {
    const Route *route = &patch->routes[index];
    const Gap *gaps = gaps_of(patch, index);
    Cost best = detour_if_in_time(patch, route, gaps, site, rows, least.gap);
    for (int gap = 0, last = best < COST_NEVER ? -1 : route->count; gap <= last; gap++) {
        if ((Cost)rows.to[route->nodes[gap]] + rows.from[route->nodes[gap + 1]] - route->legs[gap] >= best)
            continue;
        Cost detour = detour_if_in_time(patch, route, gaps, site, rows, gap);
        best = LESSER(best, detour);
    }
    Cost added = best < COST_NEVER ? added_by(patch, route, site, best) : COST_NEVER;
    /* A travel factor rounds each leg, which the estimate does not. */
    return route->duration_s + added - 2 <= route->limit_s ? added : COST_NEVER;
}

/* Lists the gaps of least detour that pass, in order, and returns how many. */
static int shortlist(Patch *patch, int index, Node site, Ranked *list) {
    const Route *route = &patch->routes[index];
    const Gap *gaps = gaps_of(patch, index);
    Rows rows = terrain_rows(&patch->terrain, site);
    Cost enough = route->limit_s - route->duration_s + route->waiting_s - patch->sites[site].service_s + 1;
    int count = 0;
    for (int gap = 0; gap <= route->count; gap++) {
        if ((Cost)rows.to[route->nodes[gap]] + rows.from[route->nodes[gap + 1]] - route->legs[gap] >= enough)
            continue;
        Cost detour = detour_if_in_time(patch, route, gaps, site, rows, gap);
        if (detour == COST_NEVER)
            continue;
        int at = count < MOST_TIMED_POSITIONS ? count++ : count - 1;
        for (; at > 0 && list[at - 1].key > detour; at--)
            list[at] = list[at - 1];
        list[at] = (Ranked){detour, gap};
        enough = count == MOST_TIMED_POSITIONS ? list[count - 1].key : enough;
    }
    return count;
}

Cost clock_best_insertion(Patch *patch, int index, Node site, int *position) {
    const Route *route = &patch->routes[index];
    RouteClock *clock = &patch->clocks->routes[index];
    Ranked list[MOST_TIMED_POSITIONS];
    Timing best = {COST_NEVER, 0};
    for (int i = 0, count = shortlist(patch, index, site, list); i < count; i++) {
        if (route->duration_s + added_by(patch, route, site, list[i].key) >= best.duration_s)
            break;
        Timing timing = route_time(patch, route, site, list[i].item + 1);
        if (timing.duration_s < best.duration_s) {
            best = timing;
            *position = list[i].item + 1;
        }
    }
    clock->found.version = patch->versions[index];
    clock->found.site = site;
    clock->found.position = *position;
    clock->found.timing = best;
    return best.duration_s < COST_NEVER ? best.duration_s - route->duration_s : COST_NEVER;
}

Timing clock_recall(const Patch *patch, int route, Node site, int position) {
    const RouteClock *clock = patch->clocks ? &patch->clocks->routes[route] : NULL;
    if (clock && clock->found.version == patch->versions[route] && clock->found.site == site &&
        clock->found.position == position)
        return clock->found.timing;
    return (Timing){COST_NEVER, 0};
}
