#include "solver/search/patch.h"

void route_reserve(Route *route, int count) {
    if (count + 2 <= route->capacity)
        return;
    route->capacity = 2 * count + 8;
    route->nodes = memory_resized(route->nodes, route->capacity, sizeof *route->nodes);
    route->legs = memory_resized(route->legs, route->capacity, sizeof *route->legs);
}

Cost route_time_legs(const Patch *patch, Route *route, int first, int last) {
    const Node *nodes = route->nodes;
    /* The times of a site that has just been priced are still in the processor's cache. */
    const uint16_t *line = last > first ? patch->short_to[nodes[first + 1]] : NULL;
    Seconds leg = line ? line[(int64_t)nodes[first] * LANE_COUNT] : UINT16_MAX;
    Cost sum = route->legs[first] = leg < UINT16_MAX ? leg : patch_leg(patch, nodes[first], nodes[first + 1]);
    for (int i = first + 1; i <= last; i++)
        sum += route->legs[i] = patch_leg(patch, nodes[i], nodes[i + 1]);
    return sum;
}

Timing route_time(Patch *patch, const Route *route, Node extra, int position) {
    Tour *sites = &patch->timed_sites, *legs = &patch->timed_legs;
    tour_assign(sites, route->nodes + 1, route->count);
    tour_assign(legs, route->legs, route->count + 1);
    if (extra != NO_NODE) {
        tour_insert(sites, position - 1, extra);
        tour_insert(legs, position - 1, patch_leg(patch, route->nodes[position - 1], extra));
        legs->sites[position] = patch_leg(patch, extra, route->nodes[position]);
    }
    for (int i = 0; i < sites->count; i++)
        sites->sites[i] = patch->matrix.places.nodes[sites->sites[i]];
    return tour_timing(&(TourQuery){patch->problem, route->slot, sites->sites, sites->count, legs->sites, 0}, NULL);
}
