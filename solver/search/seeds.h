/* Draws the seed of a move: the site and day around which it works. Each returns false if its draw found none. */
#pragma once

#include "solver/search/moves.h"

/* Several steps in a row draw their seeds around one visit. They find prices, and memory, that are still cached. */
typedef struct {
    Node site;
    Day day;
    int steps_left;
} Neighbourhood;

/* A visit in the neighbourhood, which moves on when its steps are used up. */
bool seed_at_visit(Move *move, Neighbourhood *neighbourhood);
/* A site that falls short, and a day on which a visit would help. Unless `even_unavoidable`, only one that some route
 * could serve alone. */
bool seed_at_shortfall(Move *move, bool even_unavoidable);
