/* The moves that handle many stops at once, which no series of single insertions would find. */
#include "solver/search/edit.h"
#include "solver/search/moves.h"

enum { OTHER_DAY_WITHIN_DAYS = 4, NEIGHBOURS_TO_JOIN = 8 };

/* Moves the stops from `position` on out of the route, and into `stops`. */
static void take_tail(Routing *routing, int index, int position, Tour *stops) {
    const Route *route = &routing->routes[index];
    tour_assign(stops, route->nodes + position, route->count + 1 - position);
    edit_remove(routing, index, position, stops->count);
}

static bool may_move_to(const Routing *routing, Node site, Day from_day, const Route *route) {
    const LocalSite *local = &routing->sub.sites[site];
    if (route_bars(route, local))
        return false;
    if (route->day == from_day)
        return true;
    return !local->has_fixed_days && routing_allows_visit(routing, site, route->day) &&
           !local_site_is_closed(local, route->day);
}

/* Appends those of the stops that the route may have. The others stay pending. */
static void append(Routing *routing, int index, Tour *stops, Day from_day) {
    const Route *route = &routing->routes[index];
    int count = 0;
    for (int i = 0; i < stops->count; i++)
        if (may_move_to(routing, stops->sites[i], from_day, route))
            stops->sites[count++] = stops->sites[i];
    edit_insert(routing, index, route->count + 1, stops->sites, count);
}

/* Where a ring of stops is opened: before which of them, and in which direction it is then driven. */
typedef struct {
    Cost added_s;
    int before;
    bool is_reversed;
} Cut;

static Cut best_cut(const Subproblem *sub, const Route *route, const Tour *ring) {
    Node start = route_start(route), end = route_end(route);
    Cut best = {.added_s = COST_NEVER};
    for (int i = 0; i < ring->count; i++) {
        Node first = ring->sites[i];
        Node last = ring->sites[i > 0 ? i - 1 : ring->count - 1];
        Cost saved_s = subproblem_leg(sub, last, first);
        Cost forward_s = (Cost)subproblem_leg(sub, start, first) + subproblem_leg(sub, last, end) - saved_s;
        Cost reversed_s = (Cost)subproblem_leg(sub, start, last) + subproblem_leg(sub, first, end) - saved_s;
        if (forward_s < best.added_s)
            best = (Cut){forward_s, i, .is_reversed = false};
        if (reversed_s < best.added_s)
            best = (Cut){reversed_s, i, .is_reversed = true};
    }
    return best;
}

/* Takes the stops as a ring, and opens it as best suits the route's home. */
static void turn_toward_home(const Move *move, const Route *route, Tour *stops) {
    const Subproblem *sub = &move->routing->sub;
    /* Opening hours and holding times mostly allow only the order that the stops have. */
    if (sub->problem->has_clock_rules && random_below(move->random, 4) > 0)
        return;
    Cut cut = best_cut(sub, route, stops);
    nodes_reverse(stops->sites, 0, cut.before - 1);
    nodes_reverse(stops->sites, cut.before, stops->count - 1);
    if (!cut.is_reversed)
        nodes_reverse(stops->sites, 0, stops->count - 1);
}

/* Takes out stops, one run from a random place, until the route keeps its rules. */
static void trim(const Move *move, int index) {
    const Route *route = &move->routing->routes[index];
    int position = random_between(move->random, 1, GREATER(route->count, 1));
    while (route->count > 0 && !edit_settle_route(move->routing, index))
        edit_remove(move->routing, index, LESSER(position, route->count), 1);
}

/* Gives an empty route those of the stops that it can take. */
static void refill(const Move *move, int index, Tour *stops, Day from_day) {
    assert(move->routing->routes[index].count == 0);
    turn_toward_home(move, &move->routing->routes[index], stops);
    append(move->routing, index, stops, from_day);
    trim(move, index);
}

static void exchange_tours(const Move *move, int one, int other) {
    Routing *routing = move->routing;
    assert(one != other);
    take_tail(routing, one, 1, &move->scratch[0]);
    take_tail(routing, other, 1, &move->scratch[1]);
    refill(move, one, &move->scratch[1], routing->routes[other].day);
    refill(move, other, &move->scratch[0], routing->routes[one].day);
}

/* Of a few of the day's other routes, drawn at random, the one that starts nearest to the seed. */
static int draw_near_route(const Move *move, int own) {
    const Routing *routing = move->routing;
    int first = routing->sub.day_starts[move->day];
    int count = routing->sub.day_starts[move->day + 1] - first;
    int best = NO_ROUTE;
    Cost least_s = COST_NEVER;
    for (int draw = 0; draw < (count + 1) / 2; draw++) {
        int route = first + random_below(move->random, count);
        Cost leg_s = subproblem_leg(&routing->sub, route_start(&routing->routes[route]), move->site);
        if (route != own && leg_s < least_s) {
            least_s = leg_s;
            best = route;
        }
    }
    return best;
}

bool move_change_sampler(Move *move) {
    int route = move_seed_route(move);
    int other = draw_near_route(move, route);
    if (other == NO_ROUTE)
        return false;
    exchange_tours(move, route, other);
    return true;
}

static int route_of_sampler(const Routing *routing, int sampler, Day day) {
    for (int route = routing->sub.day_starts[day]; route < routing->sub.day_starts[day + 1]; route++)
        if (routing->routes[route].sampler == sampler)
            return route;
    return NO_ROUTE;
}

bool move_change_day(Move *move) {
    Routing *routing = move->routing;
    int route = move_seed_route(move);
    Day day = move->day + random_between(move->random, -OTHER_DAY_WITHIN_DAYS, OTHER_DAY_WITHIN_DAYS);
    if (day < 0 || day >= routing->sub.days || day == move->day)
        return false;
    int other = route_of_sampler(routing, routing->routes[route].sampler, day);
    if (other == NO_ROUTE)
        return false;
    bool was_empty = routing->routes[other].count == 0;
    exchange_tours(move, route, other);
    if (was_empty && move_chance(move, 0.5))
        remove_chains(routing, day, CHAIN_REACH_DAYS, day);
    return true;
}

static bool reverse_between(const Move *move, int index, Node neighbour) {
    const Routing *routing = move->routing;
    const Subproblem *sub = &routing->sub;
    const Route *route = &routing->routes[index];
    int here = route_position(route, move->site), there = route_position(route, neighbour);
    /* The run holds the earlier of the two, or the later. */
    int shift = random_below(move->random, 2);
    int first = LESSER(here, there) + shift;
    int last = GREATER(here, there) - 1 + shift;
    if (first >= last)
        return false;
    first = route_stop_first(route, sub, first);
    last = route_stop_last(route, sub, last);
    Cost added_s = (Cost)subproblem_leg(sub, route->nodes[first - 1], route->nodes[last]) +
                   subproblem_leg(sub, route->nodes[first], route->nodes[last + 1]) - route->legs[first - 1] -
                   route->legs[last];
    if (added_s * routing->weights.of[TERM_WORKING_TIME] > move->allowed_loss)
        return false;
    edit_reverse(move->routing, index, first, last);
    return true;
}

static void turn_route_toward_home(const Move *move, int index) {
    take_tail(move->routing, index, 1, &move->scratch[0]);
    refill(move, index, &move->scratch[0], move->day);
}

/* The seed's route goes on with the neighbour and what follows it, and the neighbour's with what followed the seed. */
static void exchange_ends(const Move *move, int one, Node neighbour, int other) {
    Routing *routing = move->routing;
    const Route *seeds = &routing->routes[one], *neighbours = &routing->routes[other];
    assert(seeds->day == move->day && neighbours->day == move->day);
    if (random_below(move->random, 2) == 0)
        edit_reverse(routing, other, 1, neighbours->count);
    int after_seed = route_stop_last(seeds, &routing->sub, route_position(seeds, move->site)) + 1;
    int from_neighbour = route_stop_first(neighbours, &routing->sub, route_position(neighbours, neighbour));
    take_tail(routing, one, after_seed, &move->scratch[0]);
    take_tail(routing, other, from_neighbour, &move->scratch[1]);
    append(routing, one, &move->scratch[1], move->day);
    append(routing, other, &move->scratch[0], move->day);
    turn_route_toward_home(move, one);
    turn_route_toward_home(move, other);
}

/* One of the nearest other locations that have a visit on the seed's day, or NO_NODE. */
static Node draw_neighbour(const Move *move) {
    const Routing *routing = move->routing;
    Neighbours neighbours = move_neighbours(move);
    int to_skip = random_below(move->random, NEIGHBOURS_TO_JOIN);
    for (int i = 1; i < neighbours.count; i++) {
        Node site = neighbours.sites[i];
        if (routing_route_of(routing, site, move->day) == NO_ROUTE ||
            routing->sub.sites[site].leader == routing->sub.sites[move->site].leader)
            continue;
        if (to_skip == 0)
            return site;
        to_skip--;
    }
    return NO_NODE;
}

bool move_join_neighbour(Move *move) {
    Node neighbour = draw_neighbour(move);
    if (neighbour == NO_NODE)
        return false;
    int route = move_seed_route(move);
    int other = routing_route_of(move->routing, neighbour, move->day);
    if (other == route)
        return reverse_between(move, route, neighbour);
    exchange_ends(move, route, neighbour, other);
    return true;
}
