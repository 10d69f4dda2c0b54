#include "solver/search/edit.h"

void edit_begin(Routing *routing) {
    Journal *journal = &routing->journal;
    journal->before = routing->terms;
    journal->route_count = 0;
    journal->visit_count = 0;
    journal->pending_count = 0;
}

static void save_route(Routing *routing, int index) {
    Journal *journal = &routing->journal;
    int old_capacity = journal->route_capacity;
    RESERVE(journal->routes, journal->route_capacity, journal->route_count + 1);
    for (int i = old_capacity; i < journal->route_capacity; i++)
        journal->routes[i] = (SavedRoute){0};
    SavedRoute *saved = &journal->routes[journal->route_count++];
    saved->index = index;
    saved->version = routing->versions[index];
    route_copy(&saved->before, &routing->routes[index]);
}

/* Call before each change to a route's stops. */
static inline Route *route_to_edit(Routing *routing, int index) {
    assert(index >= 0 && index < routing->sub.route_count);
    Route *route = &routing->routes[index];
    if (!route->is_edited) {
        save_route(routing, index);
        route->is_edited = true;
    }
    routing->versions[index] = ++routing->last_version;
    return route;
}

/* Tells the parts that look across routes that this one is about to change. */
static inline void change_shares(Routing *routing, int index, const Route *route, TourEval after) {
    if (routing->budgets)
        budget_shares_change(routing->budgets, index, route, after);
    if (routing->balance)
        routing->terms.of[TERM_IMBALANCE] +=
            balance_add_work(routing->balance, route->account, after.duration_s - route->eval.duration_s);
}

/* The one way in which an edit changes what a route comes to. */
static inline void change_eval(Routing *routing, int index, Route *route, TourEval after) {
    terms_change_tour(&routing->terms, &routing->weights, route->eval, after);
    change_shares(routing, index, route, after);
    route->eval = after;
}

static inline void lengthen(Routing *routing, int index, Route *route, Cost added_s) {
    route->busy_s += added_s;
    route->is_untimed = !route->is_plain;
    change_eval(routing, index, route, tour_eval_lengthened(route->eval, added_s));
}

static inline void set_visit(Routing *routing, Node site, Day day, int route) {
    routing_set_route_of(routing, site, day, route);
    if (route == NO_ROUTE)
        day_set_remove(&routing->states[site].visited, day);
    else
        day_set_add(&routing->states[site].visited, day);
}

/* Everything that follows from a site joining or leaving the route, but for the time. */
static inline void change_visit(Routing *routing, int index, Route *route, Node site, VisitChange change) {
    const LocalSite *local = &routing->sub.sites[site];
    int route_before = change == VISIT_JOINS ? NO_ROUTE : index;
    assert(routing_route_of(routing, site, route->day) == route_before);
    route->spare_capacity -= change * local->demand;
    if (route_bars(route, local))
        route->unqualified += change;
    routing_count_visit(routing, site, index, change, &routing->terms);

    Journal *journal = &routing->journal;
    RESERVE(journal->visits, journal->visit_capacity, journal->visit_count + 1);
    journal->visits[journal->visit_count++] = (SavedVisit){site, route->day, route_before};
    set_visit(routing, site, route->day, change == VISIT_JOINS ? index : NO_ROUTE);
}

void edit_mark_pending(Routing *routing, Node site) {
    SiteState *state = &routing->states[site];
    if (state->is_pending)
        return;
    state->is_pending = true;
    Journal *journal = &routing->journal;
    RESERVE(journal->pending, journal->pending_capacity, journal->pending_count + 1);
    journal->pending[journal->pending_count++] = (PendingSite){.site = site, .shortfall_before = state->shortfall};
    routing_set_shortfall(routing, site, 0);
}

void edit_remove(Routing *routing, int index, int position, int count) {
    if (count == 0)
        return;
    Route *route = route_to_edit(routing, index);
    assert(position >= 1 && count > 0 && position + count - 1 <= route->count);
    Cost saved_s = route->legs[position - 1];
    for (int i = position; i < position + count; i++) {
        Node site = route->nodes[i];
        saved_s += route->legs[i] + routing->sub.sites[site].service_s;
        change_visit(routing, index, route, site, VISIT_LEAVES);
        edit_mark_pending(routing, site);
    }
    route->count -= count;
    COPY_ARRAY(route->nodes + position, route->nodes + position + count, route->count + 2 - position);
    COPY_ARRAY(route->legs + position, route->legs + position + count, route->count + 1 - position);
    Cost bridge_s = route_measure_legs(route, &routing->sub, position - 1, position - 1);
    lengthen(routing, index, route, bridge_s - saved_s);
}

void edit_insert(Routing *routing, int index, int position, const Node *sites, int count) {
    if (count == 0)
        return;
    Route *route = route_to_edit(routing, index);
    assert(position >= 1 && position <= route->count + 1);
    route_reserve(route, route->count + count);
    COPY_ARRAY(route->nodes + position + count, route->nodes + position, route->count + 2 - position);
    COPY_ARRAY(route->legs + position + count, route->legs + position, route->count + 1 - position);
    route->count += count;
    Cost added_s = -route->legs[position - 1];
    for (int i = 0; i < count; i++) {
        Node site = sites[i];
        assert(!day_set_has(&routing->states[site].visited, route->day));
        route->nodes[position + i] = site;
        added_s += routing->sub.sites[site].service_s;
        change_visit(routing, index, route, site, VISIT_JOINS);
    }
    added_s += route_measure_legs(route, &routing->sub, position - 1, position + count - 1);
    lengthen(routing, index, route, added_s);
}

void edit_reverse(Routing *routing, int index, int first, int last) {
    Route *route = route_to_edit(routing, index);
    assert(first >= 1 && first <= last && last <= route->count);
    Cost saved_s = 0;
    for (int i = first - 1; i <= last; i++)
        saved_s += route->legs[i];
    nodes_reverse(route->nodes, first, last);
    lengthen(routing, index, route, route_measure_legs(route, &routing->sub, first - 1, last) - saved_s);
}

void edit_set_eval(Routing *routing, int index, TourEval eval) {
    Route *route = &routing->routes[index];
    assert(route->is_edited);
    route->is_untimed = false;
    route->is_impossible = !tour_eval_is_possible(eval);
    /* The terms stay finite, as a later change may mend the route. */
    if (route->is_impossible)
        eval.duration_s = route->busy_s;
    change_eval(routing, index, route, eval);
}

void edit_set_estimate(Routing *routing, int index, TourEval estimate) {
    edit_set_eval(routing, index, estimate);
    routing->routes[index].is_untimed = true;
}

static bool has_every_road(const Route *route) {
    if (route->eval.duration_s < NO_ROAD)
        return true;
    for (int i = 0; i <= route->count; i++)
        if (route->legs[i] == NO_ROAD)
            return false;
    return true;
}

bool edit_settle_route(Routing *routing, int index) {
    const Route *route = &routing->routes[index];
    if (route->is_untimed) {
        bool may_fit = route->busy_s <= route->limit_s;
        edit_set_eval(routing, index, may_fit ? routing_evaluate(routing, route, NO_NODE, 0) : IMPOSSIBLE_TOUR);
    }
    Cost duration_s = route->eval.duration_s;
    if (route->is_impossible || duration_s > route->limit_s || route->spare_capacity < 0 || route->unqualified > 0)
        return false;
    bool may_meet_closure = route->is_plain && duration_s > route->until_midnight_s && duration_s <= SECONDS_PER_DAY;
    if (may_meet_closure)
        return routing_evaluate(routing, route, NO_NODE, 0).duration_s == duration_s;
    return has_every_road(route);
}

/* The past may have overdrawn a budget. Its routes then take no stop, but may stay empty. */
static bool keeps_budgets(const Routing *routing) {
    const Journal *journal = &routing->journal;
    for (int i = 0; i < journal->route_count; i++) {
        const SavedRoute *saved = &journal->routes[i];
        bool stays_empty = saved->before.count == 0 && routing->routes[saved->index].count == 0;
        if (!stays_empty && budget_shares_are_overdrawn(routing->budgets, saved->index))
            return false;
    }
    return true;
}

bool edit_settle(Routing *routing) {
    const Journal *journal = &routing->journal;
    bool keeps_rules = true;
    for (int i = 0; i < journal->route_count; i++)
        if (!edit_settle_route(routing, journal->routes[i].index))
            keeps_rules = false;
    return keeps_rules && (!routing->budgets || keeps_budgets(routing));
}

static bool has_same_stops(const Route *one, const Route *other) {
    return one->count == other->count &&
           memcmp(one->nodes + 1, other->nodes + 1, (size_t)one->count * sizeof(Node)) == 0;
}

void edit_keep(Routing *routing) {
    Journal *journal = &routing->journal;
    for (int i = journal->route_count - 1; i >= 0; i--) {
        SavedRoute *saved = &journal->routes[i];
        Route *route = &routing->routes[saved->index];
        assert(!route->is_untimed && !route->is_impossible);
        route->is_edited = false;
        if (!has_same_stops(route, &saved->before))
            continue;
        /* Its cached prices still hold. */
        routing->versions[saved->index] = saved->version;
        /* The entries are swapped, as each owns its arrays. */
        SavedRoute unchanged = *saved;
        journal->route_count--;
        *saved = journal->routes[journal->route_count];
        journal->routes[journal->route_count] = unchanged;
    }
    for (int i = 0; i < journal->pending_count; i++)
        routing->states[journal->pending[i].site].is_pending = false;
}

void edit_undo(Routing *routing) {
    const Journal *journal = &routing->journal;
    for (int i = 0; i < journal->route_count; i++) {
        const SavedRoute *saved = &journal->routes[i];
        Route *route = &routing->routes[saved->index];
        change_shares(routing, saved->index, route, saved->before.eval);
        route_copy(route, &saved->before);
        routing->versions[saved->index] = saved->version;
    }
    for (int i = journal->visit_count - 1; i >= 0; i--) {
        const SavedVisit *visit = &journal->visits[i];
        set_visit(routing, visit->site, visit->day, visit->route_before);
    }
    for (int i = 0; i < journal->pending_count; i++) {
        SiteState *state = &routing->states[journal->pending[i].site];
        state->is_pending = false;
        state->shortfall = journal->pending[i].shortfall_before;
    }
    routing->terms = journal->before;
}
