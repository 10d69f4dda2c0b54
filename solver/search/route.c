#include "solver/search/route.h"

#include "solver/rules/loads.h"
#include "solver/rules/timing.h"

Route route_new(const Subproblem *sub, int index) {
    const Problem *problem = sub->problem;
    int slot = sub->route_slots[index].slot;
    int sampler = slot % problem->sampler_count;
    Day day = problem_slot_day(problem, slot);
    const Shift *shift = problem_shift(problem, slot);
    return (Route){.is_plain = tour_is_plain(problem, slot),
                   .day = day,
                   .sampler = sampler,
                   .slot = slot,
                   .local_sampler = sub->route_slots[index].local_sampler,
                   .account = loads_account(problem, sampler, day),
                   .limit_s = tour_limit(problem, slot),
                   .until_midnight_s = problem->has_closures ? SECONDS_PER_DAY - shift->earliest_start_s : COST_NEVER,
                   .person = problem_slot_sampler(problem, slot),
                   .shift = shift};
}

void route_release(Route *route) {
    free(route->nodes);
    free(route->legs);
}

void route_reserve(Route *route, int count) {
    if (count + 2 <= route->capacity)
        return;
    route->capacity = 2 * count + 8;
    route->nodes = memory_resized(route->nodes, route->capacity, sizeof *route->nodes);
    route->legs = memory_resized(route->legs, route->capacity, sizeof *route->legs);
}

void route_copy(Route *to, const Route *from) {
    route_reserve(to, from->count);
    Node *nodes = to->nodes;
    Seconds *legs = to->legs;
    int capacity = to->capacity;
    *to = *from;
    to->nodes = nodes;
    to->legs = legs;
    to->capacity = capacity;
    COPY_ARRAY(nodes, from->nodes, from->count + 2);
    COPY_ARRAY(legs, from->legs, from->count + 1);
}

/* By the table of the site at its end. That site has just been priced, so its times are in the processor's cache. */
static Seconds leg_into_new_site(const Subproblem *sub, Node from, Node site) {
    const uint16_t *lane = sub->short_to[site];
    Seconds leg = lane ? lane[(int64_t)from * LANE_COUNT] : UINT16_MAX;
    return leg < UINT16_MAX ? leg : subproblem_leg(sub, from, site);
}

Cost route_measure_legs(Route *route, const Subproblem *sub, int first, int last) {
    assert(first >= 0 && first <= last && last <= route->count);
    const Node *nodes = route->nodes;
    Seconds *legs = route->legs;
    legs[first] = last > first ? leg_into_new_site(sub, nodes[first], nodes[first + 1])
                               : subproblem_leg(sub, nodes[first], nodes[first + 1]);
    Cost sum = legs[first];
    for (int i = first + 1; i <= last; i++) {
        legs[i] = subproblem_leg(sub, nodes[i], nodes[i + 1]);
        sum += legs[i];
    }
    return sum;
}
