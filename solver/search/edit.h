/* Changes to a routing that are then kept or undone together. Positions count from 1, as in Route.nodes. */
#pragma once

#include "solver/search/routing.h"

void edit_begin(Routing *routing);
/* Lists the site as one to plan again. Until then its shortfall is out of the terms. */
void edit_mark_pending(Routing *routing, Node site);
/* Takes out a run of stops, whose sites are then pending. */
void edit_remove(Routing *routing, int index, int position, int count);
/* The sites must have no visit on that day. */
void edit_insert(Routing *routing, int index, int position, const Node *sites, int count);
void edit_reverse(Routing *routing, int index, int first, int last);

/* Gives an edited route its exact evaluation, where that is known. This saves edit_settle_route the work. */
void edit_set_eval(Routing *routing, int index, TourEval eval);
/* Gives it one that is good enough to go on with. It stays untimed. */
void edit_set_estimate(Routing *routing, int index, TourEval estimate);
/* Evaluates the route exactly. Returns whether it keeps every rule: even taking a stop out can break one, as roads need
 * not keep the triangle inequality. */
bool edit_settle_route(Routing *routing, int index);
/* The same for every edited route, and for their budgets. */
bool edit_settle(Routing *routing);

/* The edit must have been settled. Afterwards the journal lists just the routes that really changed. */
void edit_keep(Routing *routing);
void edit_undo(Routing *routing);

/* How much more the routing costs than when the edit began. */
static inline Cost edit_loss(const Routing *routing) {
    return routing_cost_since(routing, &routing->journal.before);
}

/* Whether there was any shortfall when the edit began. */
static inline bool edit_began_short(const Routing *routing) {
    return routing->journal.before.of[TERM_SHORTFALL] > 0;
}
