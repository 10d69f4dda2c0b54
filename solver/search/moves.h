/* The first half of a step of ruin and recreate. Each move changes the routing inside an edit, and leaves pending the
 * sites that must be planned again. Each returns false if it found nothing to do. */
#pragma once

#include "solver/base/random.h"
#include "solver/search/routing.h"
#include "solver/search/tuning.h"

enum { CHAIN_REACH_DAYS = 10 };

/* What one move works with, and where. */
typedef struct {
    Routing *routing;
    Random *random;
    const Tuning *tuning;
    Tour *scratch;     /* two of them */
    Node site;         /* the seed, around which it works */
    Day day;           /* likewise */
    Cost allowed_loss; /* a move that can tell that it loses more need not be made */
    int leading;       /* set by the move: how many of the pending sites are to be planned first */
} Move;

/* For these the seed falls short, and need have no visit on that day. */

/* Takes out strings around it. */
bool move_make_room(Move *move);
/* Makes pending the sites near it that fall short, and takes out nothing. */
bool move_retry_neighbours(Move *move);

/* For these the seed is a visit in one of the routes. */

/* Takes strings of stops out of tours that pass near it, on or near its day. */
bool move_remove_strings(Move *move);
/* Takes out its whole tour, so that the stops may go to others. */
bool move_empty_tour(Move *move);
/* Takes out the nearest sites' visits, and starts a tour for them: no one site would pay for that. */
bool move_start_tour(Move *move);
/* Gives its tour to another sampler on the same day, in exchange for theirs. */
bool move_change_sampler(Move *move);
/* Moves its tour to another day, in exchange for the sampler's tour there. */
bool move_change_day(Move *move);
/* Joins it to a neighbour: by reversing a run of its tour (2-opt), or by exchanging ends with the neighbour's (2-opt*).
 */
bool move_join_neighbour(Move *move);

/* A site's chain is its series of visits. Those that are exactly their gap apart can only move together, so this takes
 * out the pending sites' other visits within `reach` days. Those of `spared_day` stay; it may be NO_DAY. */
void remove_chains(Routing *routing, Day day, int reach, Day spared_day);

static inline int move_seed_route(const Move *move) {
    int route = routing_route_of(move->routing, move->site, move->day);
    assert(route != NO_ROUTE);
    return route;
}

/* The sites nearest to the seed, from itself. */
typedef struct {
    const Node *sites;
    int count;
} Neighbours;

static inline Neighbours move_neighbours(const Move *move) {
    Submatrix *matrix = &move->routing->sub.matrix;
    return (Neighbours){submatrix_neighbours(matrix, move->site), matrix->neighbour_count};
}

static inline bool move_chance(const Move *move, double probability) {
    return random_unit(move->random) < probability;
}
