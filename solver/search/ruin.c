/* The moves that take stops out, after Christiaens and Vanden Berghe's slack induction by string removals. */
#include "solver/rules/revisit.h"
#include "solver/search/edit.h"
#include "solver/search/moves.h"
#include "solver/search/pricing.h"
#include "solver/search/replan.h"

enum { LONGEST_CLEARING = 14, STRINGS_BESIDE_A_TOUR = 3, LONGEST_BESIDE_A_TOUR = 6 };
enum { NEARBY_DAYS = 6, LONG_TOUR_STOPS = 36, MOST_FOUNDERS = 20 };
#define SPLIT_CHANCE 0.27
#define CLUSTER_CHANCE 0.05

static bool chance(Patch *patch, double probability) {
    return random_unit(&patch->random) < probability;
}

static void remove_visits(Patch *patch, Node site, Day first, Day last, Day spared_day) {
    const DaySet *visited = &patch->sites[site].visited;
    Day end = LESSER(last + 1, patch->days);
    Node last_duty = patch->sites[site].leader + patch->sites[site].duty_count;
    for (Day day = day_set_next(visited, first - 1, end); day < end; day = day_set_next(visited, day, end)) {
        int route = *patch_route_of(patch, site, day);
        /* The rarer duties of its location are there for its sake, and go with it. */
        for (Node duty = site; route != NO_ROUTE && day != spared_day && duty < last_duty; duty++)
            if (*patch_route_of(patch, duty, day) == route)
                edit_remove(patch, route, route_position(&patch->routes[route], duty), 1);
    }
}

void remove_chains(Patch *patch, Day day, int reach, Day spared_day) {
    const Journal *journal = patch->journal;
    for (int i = 0; i < journal->open_count; i++) {
        const SiteState *state = &patch->sites[journal->open[i].site];
        int span = revisit_moves_as_whole(&state->site->rule) ? patch->days : reach;
        if (!state->is_guest)
            remove_visits(patch, journal->open[i].site, day - span, day + span, spared_day);
    }
}

/* The route of the site's visit nearest to the day, if one is within reach. */
static int route_near(const Patch *patch, Node site, Day day, int reach) {
    const DaySet *visited = &patch->sites[site].visited;
    Day after = day_set_next(visited, day - 1, patch->days), before = day_set_previous(visited, day, -MAX_DAYS);
    Day nearest = after < patch->days && after - day <= day - before ? after : before;
    if (nearest < 0 || nearest < day - reach || nearest > day + reach)
        return NO_ROUTE;
    return *patch_route_of(patch, site, nearest);
}

/* A stop of which a duty stayed would draw the others back. */
static void remove_stops(Patch *patch, int index, int position, int count) {
    if (count <= 0)
        return;
    const Route *route = &patch->routes[index];
    int first = route_stop_edge(patch, route, position, -1);
    edit_remove(patch, index, first, route_stop_edge(patch, route, position + count - 1, 1) - first + 1);
}

/* Sometimes a run in the middle of the string stays. */
static void remove_string(Patch *patch, int index, Node site, int longest) {
    const Route *route = &patch->routes[index];
    int length = random_between(&patch->random, 1, LESSER(longest, route->count)), staying = 0;
    if (length > 1 && length < route->count && chance(patch, SPLIT_CHANCE))
        staying = random_between(&patch->random, 1, LESSER(route->count - length, LONG_TOUR_STOPS));
    int span = length + staying, position = route_position(route, site);
    int first =
        random_between(&patch->random, GREATER(position - span + 1, 1), LESSER(position, route->count - span + 1));
    int head = staying > 0 ? random_between(&patch->random, 1, length - 1) : length;
    remove_stops(patch, index, first + head + staying, length - head);
    remove_stops(patch, index, first, LESSER(head, route->count - first + 1));
}

static void remove_strings_near(Patch *patch, const Focus *focus, int strings, int longest, int reach) {
    const Node *neighbours = submatrix_neighbours(&patch->matrix, focus->site);
    for (int i = 0; i < patch->matrix.neighbour_count && strings > 0; i++) {
        Node site = neighbours[i];
        int route = patch->sites[site].is_open ? NO_ROUTE : route_near(patch, site, focus->day, reach);
        /* A long tour passes one place several times, so it may lose several strings. */
        if (route == NO_ROUTE || (patch->routes[route].is_saved && patch->routes[route].count < LONG_TOUR_STOPS))
            continue;
        remove_string(patch, route, site, longest);
        strings--;
    }
}

/* Room that a removal frees should go to the sites that lack it. */
static void open_short_neighbours(Patch *patch, Node site) {
    const Node *neighbours = submatrix_neighbours(&patch->matrix, site);
    for (int i = 0, left = 3; patch->totals.weighted_shortfall > 0 && left > 0 && i < patch->matrix.neighbour_count;
         i++)
        if (replan_could_help(patch, neighbours[i]) && chance(patch, 0.5)) {
            edit_open(patch, neighbours[i]);
            left--;
        }
}

static int draw_chain_reach(Patch *patch) {
    return chance(patch, patch->habits->whole_chain_chance) ? patch->days : CHAIN_REACH_DAYS;
}

bool move_remove_strings(Patch *patch, Focus *focus) {
    const Habits *habits = patch->habits;
    bool with_chains = patch->days > 1 && chance(patch, habits->chain_chance);
    int reach = chance(patch, 0.5) ? 0 : random_between(&patch->random, 1, NEARBY_DAYS);
    Strings size = with_chains ? habits->chained : habits->strings;
    remove_strings_near(patch, focus, random_between(&patch->random, 1, size.most), size.longest, reach);
    if (with_chains)
        remove_chains(patch, focus->day, draw_chain_reach(patch), -1);
    open_short_neighbours(patch, focus->site);
    return true;
}

bool move_empty_tour(Patch *patch, Focus *focus) {
    int route = *patch_route_of(patch, focus->site, focus->day);
    if (patch->routes[route].count > LONG_TOUR_STOPS)
        return false;
    edit_remove(patch, route, 1, patch->routes[route].count);
    if (chance(patch, 0.5))
        remove_chains(patch, focus->day, draw_chain_reach(patch), -1);
    if (chance(patch, 0.5))
        move_start_tour(patch, focus);
    else if (chance(patch, 0.5))
        remove_strings_near(patch, focus, STRINGS_BESIDE_A_TOUR, LONGEST_BESIDE_A_TOUR, NEARBY_DAYS);
    return true;
}

/* No one site of a far cluster pays for the drive, so they go in together, in place of a whole tour. */
static void make_room_for_cluster(Patch *patch, Focus *focus, int route) {
    const Node *neighbours = submatrix_neighbours(&patch->matrix, focus->site);
    for (int i = 0, left = random_between(&patch->random, 1, MOST_FOUNDERS);
         left > 0 && i < patch->matrix.neighbour_count; i++)
        if (replan_could_help(patch, neighbours[i])) {
            edit_open(patch, neighbours[i]);
            left--;
        }
    focus->leading = patch->journal->open_count;
    edit_remove(patch, route, 1, patch->routes[route].count);
}

bool move_make_room(Patch *patch, Focus *focus) {
    edit_open(patch, focus->site);
    focus->leading = chance(patch, 0.7);
    if (chance(patch, 0.5))
        remove_chains(patch, focus->day, patch->days, -1);
    /* The tour that could take it may pass nowhere near. */
    int first = patch->day_starts[focus->day], count = patch->day_starts[focus->day + 1] - first;
    int index = first + random_below(&patch->random, GREATER(count, 1));
    if (count > 0 && patch->routes[index].count > 0 && route_could_serve(patch, &patch->routes[index], focus->site)) {
        const Route *route = &patch->routes[index];
        if (route->count <= LONG_TOUR_STOPS && chance(patch, CLUSTER_CHANCE)) {
            make_room_for_cluster(patch, focus, index);
            return true;
        }
        remove_string(patch, index, route->nodes[random_between(&patch->random, 1, route->count)], LONGEST_CLEARING);
    }
    return move_remove_strings(patch, focus);
}

static int nearest_idle_route(Patch *patch, Node site, Day day) {
    int best = NO_ROUTE;
    Cost least = COST_NEVER;
    for (int index = patch->day_starts[day]; index < patch->day_starts[day + 1]; index++) {
        const Route *route = &patch->routes[index];
        if (route->count > 0 || !route_could_serve(patch, route, site))
            continue;
        Cost time = (Cost)patch_leg(patch, route->nodes[0], site) + patch_leg(patch, site, route->nodes[1]);
        if (time < least) {
            least = time;
            best = index;
        }
    }
    return best;
}

bool move_start_tour(Patch *patch, Focus *focus) {
    Day day = focus->day + random_between(&patch->random, -3, 3);
    day = patch->days == 1 ? 0 : day;
    if (day < 0 || day >= patch->days || patch->sites[focus->site].is_guest)
        return false;
    int route = nearest_idle_route(patch, focus->site, day);
    if (route == NO_ROUTE)
        return false;
    const Node *neighbours = submatrix_neighbours(&patch->matrix, focus->site);
    int count = random_between(&patch->random, 1, LESSER(patch->matrix.neighbour_count, MOST_FOUNDERS));
    int reach = chance(patch, 0.5) ? draw_chain_reach(patch) : NEARBY_DAYS;
    for (int i = 0; i < count; i++)
        if (!patch->sites[neighbours[i]].is_guest)
            remove_visits(patch, neighbours[i], day - reach, day + reach, -1);
    if (!revisit_allows(&patch->sites[focus->site].site->rule, &patch->sites[focus->site].visited, day))
        return false;
    edit_open(patch, focus->site);
    edit_insert(patch, route, 1, &focus->site, 1);
    return true;
}
