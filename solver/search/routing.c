#include "solver/search/routing.h"

#include "solver/rules/timing.h"

TourEval routing_evaluate(Routing *routing, const Route *route, Node extra, int position) {
    const Subproblem *sub = &routing->sub;
    Tour *sites = &routing->timed_sites, *legs = &routing->timed_legs;
    tour_assign(sites, route->nodes + 1, route->count);
    tour_assign(legs, route->legs, route->count + 1);
    if (extra != NO_NODE) {
        assert(position >= 1 && position <= route->count + 1);
        tour_insert(sites, position - 1, extra);
        tour_insert(legs, position - 1, subproblem_leg(sub, route->nodes[position - 1], extra));
        legs->sites[position] = subproblem_leg(sub, extra, route->nodes[position]);
    }
    for (int i = 0; i < sites->count; i++)
        sites->sites[i] = subproblem_node(sub, sites->sites[i]);
    TourQuery query = {sub->problem, route->slot, .sites = sites->sites, .count = sites->count, .legs = legs->sites};
    return tour_evaluate(&query, NULL);
}

void routing_renew_versions(Routing *routing) {
    uint32_t version = ++routing->last_version;
    for (int route = 0; route < routing->sub.route_count; route++)
        routing->versions[route] = version;
}

void routing_set_target(Routing *routing, Cost target_s, Cost excess_weight) {
    assert(excess_weight > 0);
    routing->weights.target_s = target_s;
    routing->weights.of[TERM_EXCESS] = excess_weight;
    routing->goes_by_time_alone = weights_go_by_time_alone(&routing->weights);
    routing->terms.of[TERM_EXCESS] = 0;
    for (int route = 0; route < routing->sub.route_count; route++)
        routing->terms.of[TERM_EXCESS] += weights_excess_s(&routing->weights, routing->routes[route].eval);
    routing_renew_versions(routing);
}

void routing_rebalance(Routing *routing) {
    if (routing->balance)
        routing->terms.of[TERM_IMBALANCE] += balance_take_mean(routing->balance);
}

Terms routing_terms(const Routing *routing, const Weights *objective) {
    Terms terms = routing->terms;
    if (objective->of[TERM_LONGEST_TOUR] == 0)
        return terms;
    Cost longest_s = 0;
    for (int route = 0; route < routing->sub.route_count; route++)
        longest_s = GREATER(longest_s, routing->routes[route].eval.duration_s);
    terms.of[TERM_LONGEST_TOUR] = longest_s;
    return terms;
}
