/* The moves that take stops out, after Christiaens and Vanden Berghe's slack induction by string removals. */
#include "solver/rules/revisit.h"
#include "solver/search/edit.h"
#include "solver/search/moves.h"
#include "solver/search/reach.h"

enum { LONGEST_CLEARING = 14, STRINGS_BESIDE_A_TOUR = 3, LONGEST_BESIDE_A_TOUR = 6 };
enum {
    NEARBY_DAYS = 6,
    NEW_TOUR_WITHIN_DAYS = 3,
    LONG_TOUR_STOPS = 36,
    LARGEST_CLUSTER = 20,
    MOST_SHORT_NEIGHBOURS = 3
};
#define SPLIT_CHANCE 0.27
#define CLUSTER_CHANCE 0.05
#define SEED_FIRST_CHANCE 0.7

static void remove_visits(Routing *routing, Node site, Day first, Day last, Day spared_day) {
    const DaySet *visited = &routing->states[site].visited;
    Day end = LESSER(last + 1, routing->sub.days);
    Node duties_end = local_site_duties_end(&routing->sub.sites[site]);
    for (Day day = day_set_next(visited, first - 1, end); day < end; day = day_set_next(visited, day, end)) {
        int route = routing_route_of(routing, site, day);
        if (route == NO_ROUTE || day == spared_day)
            continue;
        /* The rarer duties of its location are there for its sake, and go with it. */
        for (Node duty = site; duty < duties_end; duty++)
            if (routing_route_of(routing, duty, day) == route)
                edit_remove(routing, route, route_position(&routing->routes[route], duty), 1);
    }
}

void remove_chains(Routing *routing, Day day, int reach, Day spared_day) {
    for (int i = 0; i < routing->journal.pending_count; i++) {
        Node site = routing->journal.pending[i].site;
        const LocalSite *local = &routing->sub.sites[site];
        if (local->has_fixed_days)
            continue;
        int span = revisit_moves_as_whole(&local->rules->rule) ? routing->sub.days : reach;
        remove_visits(routing, site, day - span, day + span, spared_day);
    }
}

static void empty_route(Routing *routing, int index) {
    edit_remove(routing, index, 1, routing->routes[index].count);
}

/* The route of the site's visit nearest to the day, if one is within reach. */
static int route_near(const Routing *routing, Node site, Day day, int reach) {
    const DaySet *visited = &routing->states[site].visited;
    Day after = day_set_next(visited, day - 1, routing->sub.days);
    Day before = day_set_previous(visited, day, -MAX_DAYS);
    bool after_is_nearer = after < routing->sub.days && after - day <= day - before;
    Day nearest = after_is_nearer ? after : before;
    if (nearest < 0 || nearest < day - reach || nearest > day + reach)
        return NO_ROUTE;
    return routing_route_of(routing, site, nearest);
}

/* Takes whole stops, as one of which a duty stayed would draw the others back. */
static void remove_stops(Routing *routing, int index, int position, int count) {
    if (count <= 0)
        return;
    const Route *route = &routing->routes[index];
    int first = route_stop_first(route, &routing->sub, position);
    int last = route_stop_last(route, &routing->sub, position + count - 1);
    edit_remove(routing, index, first, last - first + 1);
}

/* The string lies around the site. Sometimes it is split, and a run in its middle stays. */
static void remove_string(const Move *move, int index, Node site, int longest) {
    const Route *route = &move->routing->routes[index];
    int length = random_between(move->random, 1, LESSER(longest, route->count));
    int staying = 0;
    if (length > 1 && length < route->count && move_chance(move, SPLIT_CHANCE))
        staying = random_between(move->random, 1, LESSER(route->count - length, LONG_TOUR_STOPS));
    int span = length + staying;
    int position = route_position(route, site);
    int first =
        random_between(move->random, GREATER(position - span + 1, 1), LESSER(position, route->count - span + 1));
    int head = staying > 0 ? random_between(move->random, 1, length - 1) : length;
    remove_stops(move->routing, index, first + head + staying, length - head);
    remove_stops(move->routing, index, first, LESSER(head, route->count - first + 1));
}

static void remove_strings_near(const Move *move, int strings, int longest, int reach) {
    const Routing *routing = move->routing;
    Neighbours neighbours = move_neighbours(move);
    for (int i = 0; i < neighbours.count && strings > 0; i++) {
        Node site = neighbours.sites[i];
        if (routing->states[site].is_pending)
            continue;
        int index = route_near(routing, site, move->day, reach);
        if (index == NO_ROUTE)
            continue;
        /* A long tour passes one place several times, so it may lose several strings. */
        if (routing->routes[index].is_edited && routing->routes[index].count < LONG_TOUR_STOPS)
            continue;
        remove_string(move, index, site, longest);
        strings--;
    }
}

/* Room that a removal frees should go to the sites that lack it. */
static void offer_room_to_neighbours(const Move *move) {
    Routing *routing = move->routing;
    Neighbours neighbours = move_neighbours(move);
    int left = MOST_SHORT_NEIGHBOURS;
    for (int i = 0; i < neighbours.count && left > 0 && routing->terms.of[TERM_SHORTFALL] > 0; i++)
        if (avoidable_shortfall(routing, neighbours.sites[i]) > 0 && move_chance(move, 0.5)) {
            edit_mark_pending(routing, neighbours.sites[i]);
            left--;
        }
}

static int draw_chain_reach(const Move *move) {
    return move_chance(move, move->tuning->whole_chain_chance) ? move->routing->sub.days : CHAIN_REACH_DAYS;
}

bool move_remove_strings(Move *move) {
    const Tuning *tuning = move->tuning;
    bool with_chains = move->routing->sub.days > 1 && move_chance(move, tuning->chain_chance);
    int reach = move_chance(move, 0.5) ? 0 : random_between(move->random, 1, NEARBY_DAYS);
    Strings size = with_chains ? tuning->chained : tuning->strings;
    remove_strings_near(move, random_between(move->random, 1, size.most), size.longest, reach);
    if (with_chains)
        remove_chains(move->routing, move->day, draw_chain_reach(move), NO_DAY);
    offer_room_to_neighbours(move);
    return true;
}

bool move_empty_tour(Move *move) {
    int route = move_seed_route(move);
    if (move->routing->routes[route].count > LONG_TOUR_STOPS)
        return false;
    empty_route(move->routing, route);
    if (move_chance(move, 0.5))
        remove_chains(move->routing, move->day, draw_chain_reach(move), NO_DAY);
    if (move_chance(move, 0.5))
        move_start_tour(move);
    else if (move_chance(move, 0.5))
        remove_strings_near(move, STRINGS_BESIDE_A_TOUR, LONGEST_BESIDE_A_TOUR, NEARBY_DAYS);
    return true;
}

/* No one site of a far cluster pays for the drive, so they go in together, in place of a whole tour. */
static void make_room_for_cluster(Move *move, int route) {
    Routing *routing = move->routing;
    Neighbours neighbours = move_neighbours(move);
    int left = random_between(move->random, 1, LARGEST_CLUSTER);
    for (int i = 0; i < neighbours.count && left > 0; i++)
        if (avoidable_shortfall(routing, neighbours.sites[i]) > 0) {
            edit_mark_pending(routing, neighbours.sites[i]);
            left--;
        }
    move->leading = routing->journal.pending_count;
    empty_route(routing, route);
}

/* One of the day's routes at random; NO_ROUTE if that is empty, or could not serve the seed. */
static int draw_route_to_clear(const Move *move) {
    const Routing *routing = move->routing;
    int first = routing->sub.day_starts[move->day];
    int count = routing->sub.day_starts[move->day + 1] - first;
    int index = first + random_below(move->random, GREATER(count, 1));
    if (count == 0 || routing->routes[index].count == 0)
        return NO_ROUTE;
    return route_could_serve(&routing->sub, &routing->routes[index], move->site) ? index : NO_ROUTE;
}

bool move_make_room(Move *move) {
    Routing *routing = move->routing;
    edit_mark_pending(routing, move->site);
    move->leading = move_chance(move, SEED_FIRST_CHANCE) ? 1 : 0;
    if (move_chance(move, 0.5))
        remove_chains(routing, move->day, routing->sub.days, NO_DAY);
    /* The tour that could take it may pass nowhere near. */
    int index = draw_route_to_clear(move);
    if (index != NO_ROUTE) {
        const Route *route = &routing->routes[index];
        if (route->count <= LONG_TOUR_STOPS && move_chance(move, CLUSTER_CHANCE)) {
            make_room_for_cluster(move, index);
            return true;
        }
        remove_string(move, index, route->nodes[random_between(move->random, 1, route->count)], LONGEST_CLEARING);
    }
    return move_remove_strings(move);
}

bool move_retry_neighbours(Move *move) {
    Neighbours neighbours = move_neighbours(move);
    int count = random_between(move->random, 1, neighbours.count);
    for (int i = 0; i < count; i++)
        if (move->routing->states[neighbours.sites[i]].shortfall > 0)
            edit_mark_pending(move->routing, neighbours.sites[i]);
    return true;
}

static int nearest_empty_route(const Routing *routing, Node site, Day day) {
    const Subproblem *sub = &routing->sub;
    int best = NO_ROUTE;
    Cost least_s = COST_NEVER;
    for (int index = sub->day_starts[day]; index < sub->day_starts[day + 1]; index++) {
        const Route *route = &routing->routes[index];
        if (route->count > 0 || !route_could_serve(sub, route, site))
            continue;
        Cost round_trip_s =
            (Cost)subproblem_leg(sub, route_start(route), site) + subproblem_leg(sub, site, route_end(route));
        if (round_trip_s < least_s) {
            least_s = round_trip_s;
            best = index;
        }
    }
    return best;
}

bool move_start_tour(Move *move) {
    Routing *routing = move->routing;
    const Subproblem *sub = &routing->sub;
    Day day = move->day + random_between(move->random, -NEW_TOUR_WITHIN_DAYS, NEW_TOUR_WITHIN_DAYS);
    if (sub->days == 1)
        day = 0;
    if (day < 0 || day >= sub->days || sub->sites[move->site].has_fixed_days)
        return false;
    int route = nearest_empty_route(routing, move->site, day);
    if (route == NO_ROUTE)
        return false;
    Neighbours neighbours = move_neighbours(move);
    int count = random_between(move->random, 1, LESSER(neighbours.count, LARGEST_CLUSTER));
    int reach = move_chance(move, 0.5) ? draw_chain_reach(move) : NEARBY_DAYS;
    for (int i = 0; i < count; i++)
        if (!sub->sites[neighbours.sites[i]].has_fixed_days)
            remove_visits(routing, neighbours.sites[i], day - reach, day + reach, NO_DAY);
    if (!routing_allows_visit(routing, move->site, day))
        return false;
    edit_mark_pending(routing, move->site);
    edit_insert(routing, route, 1, &move->site, 1);
    return true;
}
