#include "solver/search/loading.h"

#include "solver/rules/loads.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"

Routing *routing_new(const Partition *partition, int region, const Plan *plan, const Options *options) {
    Routing *routing = NEW_ARRAY(Routing, 1);
    Subproblem *sub = &routing->sub;
    routing->weights = weights_of_moves(options);
    routing->goes_by_time_alone = weights_go_by_time_alone(&routing->weights);
    subproblem_init(sub, partition, region, plan, routing->weights.of[TERM_CHANGES] > 0);
    routing->routes = NEW_ARRAY(Route, sub->route_count);
    for (int route = 0; route < sub->route_count; route++)
        routing->routes[route] = route_new(sub, route);
    routing->versions = NEW_ARRAY(uint32_t, sub->route_count + SCAN_SPARE);
    routing->states = NEW_ARRAY(SiteState, sub->site_count);
    for (Node site = 0; site < sub->site_count; site++)
        routing->states[site].least_shortfall = -1;
    routing->route_of = subproblem_new_route_table(sub);
    return routing;
}

static void forget_visits(Routing *routing, const Route *route) {
    for (int position = 1; position <= route->count; position++)
        routing_set_route_of(routing, route->nodes[position], route->day, NO_ROUTE);
}

static void load_route(Routing *routing, int index, const Tour *tour) {
    const Subproblem *sub = &routing->sub;
    Route *route = &routing->routes[index];
    route_reserve(route, tour->count);
    route->count = tour->count;
    route->nodes[0] = submatrix_start(&sub->matrix, route->local_sampler);
    route->nodes[tour->count + 1] = submatrix_end(&sub->matrix, route->local_sampler);
    route->busy_s = 0;
    route->spare_capacity = route->person->capacity;
    for (int i = 0; i < tour->count; i++) {
        Node site = sub->site_number[tour->sites[i]];
        assert(site != NO_NODE);
        route->nodes[i + 1] = site;
        routing_set_route_of(routing, site, route->day, index);
        route->busy_s += sub->sites[site].service_s;
        route->spare_capacity -= sub->sites[site].demand;
    }
    route->busy_s += route_measure_legs(route, sub, 0, tour->count);
    route->eval = route->is_plain ? tour_eval_lengthened(EMPTY_TOUR, route->busy_s)
                                  : routing_evaluate(routing, route, NO_NODE, 0);
    assert(tour_eval_is_possible(route->eval));
    terms_change_tour(&routing->terms, &routing->weights, EMPTY_TOUR, route->eval);
}

static void load_site(Routing *routing, Node site, const Partition *partition) {
    const Subproblem *sub = &routing->sub;
    SiteState *state = &routing->states[site];
    state->visited = partition->visited[subproblem_node(sub, site)];
    state->shortfall = 0;
    if (!sub->sites[site].has_fixed_days)
        routing_set_shortfall(routing, site,
                              revisit_shortfall(&sub->sites[site].rules->rule, &state->visited, sub->days));
}

/* Lists the pin under the first site whose visit keeps it in these routes, if one does. */
static void load_pin(Routing *routing, const Pin *pin) {
    Node first = routing->sub.site_number[pin->site];
    if (first == NO_NODE)
        return;
    for (Node site = first; site < first + pin_site_count(routing->sub.problem, pin); site++) {
        int route = routing_route_of(routing, site, pin->day);
        if (route == NO_ROUTE || !pin_allows_sampler(pin, routing->routes[route].sampler))
            continue;
        LIST_ADD(
            routing->pins,
            (Pin){.site = site, .is_of_duty = true, .day = pin->day, .sampler = pin->sampler, .instead_of = NO_DAY});
        routing->states[site].is_pinned = true;
        return;
    }
}

/* The region's part in what it shares with the others. */
static void load_shares(Routing *routing, const Partition *partition) {
    const Subproblem *sub = &routing->sub;
    if (budgets_apply(sub->problem)) {
        budget_shares_free(routing->budgets);
        routing->budgets = budget_shares_new(sub, partition);
    }
    if (loads_are_balanced(sub->problem)) {
        balance_free(routing->balance);
        routing->balance = balance_new(partition, sub->region);
        routing_rebalance(routing);
    }
}

void routing_load(Routing *routing, const Plan *plan, const Partition *partition) {
    const Subproblem *sub = &routing->sub;
    routing->terms = (Terms){0};
    for (int route = 0; route < sub->route_count; route++)
        forget_visits(routing, &routing->routes[route]);
    for (int route = 0; route < sub->route_count; route++)
        load_route(routing, route, &plan->tours[routing->routes[route].slot]);
    for (Node site = 0; site < sub->site_count; site++)
        load_site(routing, site, partition);
    routing->pins.count = 0;
    for (int i = 0; i < sub->problem->pin_count; i++)
        load_pin(routing, &sub->problem->pins[i]);
    load_shares(routing, partition);
    routing_renew_versions(routing);
}

void routing_store_route(const Routing *routing, int index, Plan *plan) {
    const Route *route = &routing->routes[index];
    Tour *tour = &plan->tours[route->slot];
    tour_assign(tour, route->nodes + 1, route->count);
    for (int i = 0; i < tour->count; i++)
        tour->sites[i] = subproblem_node(&routing->sub, tour->sites[i]);
}

void routing_store(const Routing *routing, Plan *plan) {
    for (int route = 0; route < routing->sub.route_count; route++)
        routing_store_route(routing, route, plan);
}

void routing_free(Routing *routing) {
    for (int route = 0; route < routing->sub.route_count; route++)
        route_release(&routing->routes[route]);
    free(routing->routes);
    free(routing->versions);
    free(routing->states);
    free(routing->route_of);
    free(routing->pins.items);
    balance_free(routing->balance);
    budget_shares_free(routing->budgets);
    journal_release(&routing->journal);
    free(routing->timed_sites.sites);
    free(routing->timed_legs.sites);
    subproblem_release(&routing->sub);
    free(routing);
}
