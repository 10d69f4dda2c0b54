#include "solver/search/seeds.h"

#include "solver/rules/revisit.h"
#include "solver/search/reach.h"

enum { STEPS_IN_A_NEIGHBOURHOOD = 40, MOST_ROUTE_DRAWS = 16 };

/* The site's first visit from that day on, if it is in one of these routes. */
static bool seed_at_next_visit(Move *move, Node site, Day from) {
    const Routing *routing = move->routing;
    move->site = site;
    move->day = day_set_next(&routing->states[site].visited, from - 1, routing->sub.days);
    return move->day < routing->sub.days && routing_route_of(routing, site, move->day) != NO_ROUTE;
}

static bool seed_anywhere(Move *move) {
    const Routing *routing = move->routing;
    for (int draw = 0; draw < MOST_ROUTE_DRAWS; draw++) {
        const Route *route = &routing->routes[random_below(move->random, routing->sub.route_count)];
        if (route->count == 0)
            continue;
        move->site = route->nodes[random_between(move->random, 1, route->count)];
        move->day = route->day;
        return true;
    }
    /* Nearly every route is empty. */
    Node site = random_below(move->random, routing->sub.site_count);
    return seed_at_next_visit(move, site, random_below(move->random, routing->sub.days));
}

bool seed_at_visit(Move *move, Neighbourhood *neighbourhood) {
    if (neighbourhood->steps_left > 0) {
        neighbourhood->steps_left--;
        Submatrix *matrix = &move->routing->sub.matrix;
        Node site =
            submatrix_neighbours(matrix, neighbourhood->site)[random_below(move->random, matrix->neighbour_count)];
        return seed_at_next_visit(move, site, neighbourhood->day - random_below(move->random, 7));
    }
    if (!seed_anywhere(move))
        return false;
    *neighbourhood = (Neighbourhood){move->site, move->day, STEPS_IN_A_NEIGHBOURHOOD};
    return true;
}

static void seed_in_a_lapse(Move *move, Node site) {
    const Routing *routing = move->routing;
    Lapse lapses[MAX_LAPSES];
    int count = revisit_lapses(&routing->sub.sites[site].rules->rule, &routing->states[site].visited, routing->sub.days,
                               lapses);
    assert(count > 0);
    const Lapse *lapse = &lapses[random_below(move->random, count)];
    move->site = site;
    move->day = random_between(move->random, lapse->could_from, lapse->to);
}

bool seed_at_shortfall(Move *move, bool even_unavoidable) {
    Routing *routing = move->routing;
    int count = routing->sub.own_count;
    Node site = random_below(move->random, count);
    for (int tried = 0; tried < count; tried++) {
        if (routing->states[site].shortfall > 0 && (even_unavoidable || avoidable_shortfall(routing, site) > 0)) {
            seed_in_a_lapse(move, site);
            return true;
        }
        site = site + 1 < count ? site + 1 : 0;
    }
    return false;
}
