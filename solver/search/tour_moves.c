/* The moves that handle many stops at once, which no series of single insertions would find. */
#include "solver/search/edit.h"
#include "solver/search/moves.h"

static int focus_route(const Patch *patch, const Focus *focus) {
    return *patch_route_of(patch, focus->site, focus->day);
}

/* Takes the stops from `position` on out of the route. */
static void lift(Patch *patch, int index, int position, Tour *stops) {
    const Route *route = &patch->routes[index];
    tour_assign(stops, route->nodes + position, route->count + 1 - position);
    edit_remove(patch, index, position, stops->count);
}

/* Appends those of the stops that the route may have. The others stay open. */
static void append(Patch *patch, int index, Tour *stops, Day from_day) {
    const Route *route = &patch->routes[index];
    int count = 0;
    for (int i = 0; i < stops->count; i++) {
        const SiteState *state = &patch->sites[stops->sites[i]];
        if (!route_bars(route, state) &&
            (route->day == from_day ||
             (!state->is_guest && revisit_allows(&state->site->rule, &state->visited, route->day) &&
              !(state->site->closed && state->site->closed[route->day]))))
            stops->sites[count++] = stops->sites[i];
    }
    edit_insert(patch, index, route->count + 1, stops->sites, count);
}

/* Takes the stops as a ring, and opens it where, and in the direction that, best suits the route's home. */
static void turn_toward_home(Patch *patch, const Route *route, Tour *stops) {
    /* Opening hours and holding times mostly allow only the order that the stops have. */
    if (patch->problem->has_clock_rules && random_below(&patch->random, 4) > 0)
        return;
    Node start = route->nodes[0], end = route->nodes[route->count + 1];
    Cost least = COST_NEVER;
    int cut = 0;
    bool backward = false;
    for (int i = 0; i < stops->count; i++) {
        Node first = stops->sites[i], last = stops->sites[i > 0 ? i - 1 : stops->count - 1];
        for (int reversed = 0; reversed < 2; reversed++) {
            Cost added = (Cost)patch_leg(patch, start, reversed ? last : first) +
                         patch_leg(patch, reversed ? first : last, end) - patch_leg(patch, last, first);
            if (added < least) {
                least = added;
                cut = i;
                backward = reversed;
            }
        }
    }
    nodes_reverse(stops->sites, 0, cut - 1);
    nodes_reverse(stops->sites, cut, stops->count - 1);
    if (!backward)
        nodes_reverse(stops->sites, 0, stops->count - 1);
}

/* Takes out stops, one run from a random place, until the route keeps its rules. */
static void trim(Patch *patch, int index) {
    const Route *route = &patch->routes[index];
    int position = random_between(&patch->random, 1, GREATER(route->count, 1));
    while (route->count > 0 && !edit_settle_route(patch, index))
        edit_remove(patch, index, LESSER(position, route->count), 1);
}

static void exchange_tours(Patch *patch, int one, int other) {
    int routes[] = {one, other};
    for (int i = 0; i < 2; i++)
        lift(patch, routes[i], 1, &patch->scratch[i]);
    for (int i = 0; i < 2; i++) {
        turn_toward_home(patch, &patch->routes[routes[i]], &patch->scratch[1 - i]);
        append(patch, routes[i], &patch->scratch[1 - i], patch->routes[routes[1 - i]].day);
        trim(patch, routes[i]);
    }
}

/* The nearest of a few drawn at random from the day's routes. */
static int draw_near_route(Patch *patch, Node site, Day day, int unwanted) {
    int first = patch->day_starts[day], count = patch->day_starts[day + 1] - first, best = NO_ROUTE;
    Cost least = COST_NEVER;
    for (int draw = 0; draw < (count + 1) / 2; draw++) {
        int route = first + random_below(&patch->random, count);
        Cost time = patch_leg(patch, patch->routes[route].nodes[0], site);
        if (route != unwanted && time < least) {
            least = time;
            best = route;
        }
    }
    return best;
}

bool move_change_sampler(Patch *patch, Focus *focus) {
    int route = focus_route(patch, focus), other = draw_near_route(patch, focus->site, focus->day, route);
    if (other == NO_ROUTE)
        return false;
    exchange_tours(patch, route, other);
    return true;
}

bool move_change_day(Patch *patch, Focus *focus) {
    int route = focus_route(patch, focus), other = NO_ROUTE;
    Day day = focus->day + random_between(&patch->random, -4, 4);
    if (day < 0 || day >= patch->days || day == focus->day)
        return false;
    for (int i = patch->day_starts[day]; i < patch->day_starts[day + 1]; i++)
        other = patch->routes[i].problem_sampler == patch->routes[route].problem_sampler ? i : other;
    if (other == NO_ROUTE)
        return false;
    bool was_idle = patch->routes[other].count == 0;
    exchange_tours(patch, route, other);
    if (was_idle && random_unit(&patch->random) < 0.5)
        remove_chains(patch, day, CHAIN_REACH_DAYS, day);
    return true;
}

static bool reverse_between(Patch *patch, const Focus *focus, int index, Node neighbour) {
    const Route *route = &patch->routes[index];
    int here = route_position(route, focus->site), there = route_position(route, neighbour);
    int shift = random_below(&patch->random, 2);
    int first = LESSER(here, there) + shift, last = GREATER(here, there) - 1 + shift;
    if (first >= last)
        return false;
    first = route_stop_edge(patch, route, first, -1);
    last = route_stop_edge(patch, route, last, 1);
    Cost added = (Cost)patch_leg(patch, route->nodes[first - 1], route->nodes[last]) +
                 patch_leg(patch, route->nodes[first], route->nodes[last + 1]) - route->legs[first - 1] -
                 route->legs[last];
    if (added > focus->allowed_loss)
        return false;
    edit_reverse(patch, index, first, last);
    return true;
}

static void exchange_ends(Patch *patch, Node site, int one, Node neighbour, int other) {
    if (random_below(&patch->random, 2) == 0)
        edit_reverse(patch, other, 1, patch->routes[other].count);
    lift(patch, one, route_stop_edge(patch, &patch->routes[one], route_position(&patch->routes[one], site), 1) + 1,
         &patch->scratch[0]);
    lift(patch, other,
         route_stop_edge(patch, &patch->routes[other], route_position(&patch->routes[other], neighbour), -1),
         &patch->scratch[1]);
    append(patch, one, &patch->scratch[1], patch->routes[other].day);
    append(patch, other, &patch->scratch[0], patch->routes[one].day);
    int routes[] = {one, other};
    for (int i = 0; i < 2; i++) {
        lift(patch, routes[i], 1, &patch->scratch[0]);
        turn_toward_home(patch, &patch->routes[routes[i]], &patch->scratch[0]);
        append(patch, routes[i], &patch->scratch[0], patch->routes[routes[i]].day);
        trim(patch, routes[i]);
    }
}

bool move_join_neighbour(Patch *patch, Focus *focus) {
    const Node *neighbours = submatrix_neighbours(&patch->matrix, focus->site);
    int route = focus_route(patch, focus), skipped = random_below(&patch->random, 8);
    for (int i = 1; i < patch->matrix.neighbour_count; i++) {
        int other = *patch_route_of(patch, neighbours[i], focus->day);
        if (other == NO_ROUTE || patch->sites[neighbours[i]].leader == patch->sites[focus->site].leader ||
            skipped-- > 0)
            continue;
        if (other == route)
            return reverse_between(patch, focus, route, neighbours[i]);
        exchange_ends(patch, focus->site, route, neighbours[i], other);
        return true;
    }
    return false;
}
