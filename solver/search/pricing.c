#include "solver/search/pricing.h"

#include "solver/search/edit.h"

typedef struct {
    Price price;
    int route;
} Choice;

void pricer_init(Pricer *pricer, Routing *routing, Kernel widest) {
    *pricer = (Pricer){.routing = routing, .windows = time_windows_new(routing)};
    insertion_cache_init(&pricer->cache, routing, widest);
}

void pricer_release(Pricer *pricer) {
    insertion_cache_release(&pricer->cache);
    time_windows_free(pricer->windows);
}

void pricer_estimate_routes(Pricer *pricer) {
    if (!pricer->windows)
        return;
    Routing *routing = pricer->routing;
    for (int i = 0; i < routing->journal.route_count; i++) {
        int index = routing->journal.routes[i].index;
        const Route *route = &routing->routes[index];
        if (!route->is_untimed)
            continue;
        if (pricer->mode.defers_timing && route->shift->travel_factor == 1 && !route->person->under_way)
            edit_set_estimate(routing, index, time_windows_bound(pricer->windows, index));
        else
            edit_settle_route(routing, index);
    }
}

/* What an insertion of so many seconds adds to the terms that go by its own route, by their weights. */
static inline Price price_by_terms(const Routing *routing, Node site, int index, Seconds added_s) {
    TourEval before = routing->routes[index].eval;
    Terms added = {0};
    terms_change_tour(&added, &routing->weights, before, tour_eval_lengthened(before, added_s));
    routing_count_visit(routing, site, index, VISIT_JOINS, &added);
    return price_bounded(terms_cost(&added, &routing->weights));
}

/* With what it adds to the imbalance, which is estimated from that term's slope. */
static inline Price price_with_imbalance(const Routing *routing, const Route *route, Seconds added_s, Price price) {
    Terms added = {.of = {[TERM_IMBALANCE] = balance_marginal_s(routing->balance, route->account, added_s)}};
    Cost total = price + terms_cost(&added, &routing->weights);
    return (Price)LESSER(total, PRICE_NEVER - 1);
}

/* Whether routes bear on each other's prices. */
static inline bool has_shares(const Routing *routing) {
    return routing->budgets || routing->balance;
}

/* Of the site's cached insertion into that route. */
static inline Price price_in(const Pricer *pricer, bool with_shares, Node site, int index) {
    Seconds added_s = *insertion_added_s(&pricer->cache.current, index);
    if (added_s == PRICE_NEVER)
        return PRICE_NEVER;
    const Routing *routing = pricer->routing;
    if (!with_shares)
        return price_by_terms(routing, site, index, added_s);
    const Route *route = &routing->routes[index];
    TourEval after = tour_eval_lengthened(route->eval, added_s);
    if (routing->budgets && !budget_shares_allow(routing->budgets, index, route->eval, after) &&
        !pricer->mode.ignores_limits)
        return PRICE_NEVER;
    bool is_seconds = routing->goes_by_time_alone && !routing->sub.sites[site].has_previous;
    Price price = is_seconds ? added_s : price_by_terms(routing, site, index, added_s);
    return routing->balance ? price_with_imbalance(routing, route, added_s, price) : price;
}

/* Whether a price is just the seconds added, but in the routes that the site had in `previous`. The cache then has each
 * day's least already. */
static inline bool prices_are_seconds(const Routing *routing) {
    return routing->goes_by_time_alone && !has_shares(routing);
}

/* `with_shares` is a constant in each call, so the loop is compiled once without their tests. */
static inline Choice cheapest_of_all(const Pricer *pricer, bool with_shares, Node site, Day day) {
    const int *day_starts = pricer->routing->sub.day_starts;
    Choice best = {PRICE_NEVER, day_starts[day]};
    for (int route = day_starts[day]; route < day_starts[day + 1]; route++) {
        Price price = price_in(pricer, with_shares, site, route);
        best.route = price < best.price ? route : best.route;
        best.price = LESSER(price, best.price);
    }
    return best;
}

/* Of equals, the first route. */
static Choice cheapest_with_previous(const Pricer *pricer, Node site, Day day, Choice best) {
    assert(prices_are_seconds(pricer->routing));
    const Subproblem *sub = &pricer->routing->sub;
    const LocalSite *local = &sub->sites[site];
    for (Node duty = local->leader; duty < local_site_duties_end(local); duty++) {
        int route = subproblem_previous_route(sub, duty, day);
        if (route == NO_ROUTE)
            continue;
        Price price = price_in(pricer, false, site, route);
        if (price < best.price || (price == best.price && route < best.route))
            best = (Choice){price, route};
    }
    return best;
}

static inline Choice cheapest(const Pricer *pricer, Node site, Day day) {
    if (has_shares(pricer->routing))
        return cheapest_of_all(pricer, true, site, day);
    if (!pricer->routing->goes_by_time_alone)
        return cheapest_of_all(pricer, false, site, day);
    const Insertions *insertions = &pricer->cache.current;
    Choice quickest = {*insertion_least_s(insertions, day), *insertion_least_route(insertions, day)};
    if (pricer->routing->sub.sites[site].has_previous)
        return cheapest_with_previous(pricer, site, day, quickest);
    return quickest;
}

static inline int flagged_position(const Pricer *pricer, int route) {
    return *insertion_position(&pricer->cache.current, route);
}

/* Takes an entry from POSITION_UNCHECKED to POSITION_ESTIMATED. */
static void estimate_entry(Pricer *pricer, Node site, int route) {
    int position = position_without_flag(flagged_position(pricer, route));
    Cost added_s = time_windows_estimate_insertion(pricer->windows, route, site, &position);
    insertion_cache_revise(&pricer->cache, route, added_s, position + POSITION_ESTIMATED);
}

/* And from there to certain. */
static void time_entry(Pricer *pricer, Node site, int route) {
    int position = position_without_flag(flagged_position(pricer, route));
    Cost added_s = time_windows_best_insertion(pricer->windows, route, site, &position);
    insertion_cache_revise(&pricer->cache, route, added_s, position);
}

/* Only the route that would be the cheapest has to be held against the time windows. */
static inline Price least_estimate(Pricer *pricer, Node site, Day day) {
    for (;;) {
        Choice best = cheapest(pricer, site, day);
        if (best.price == PRICE_NEVER || flagged_position(pricer, best.route) < POSITION_UNCHECKED)
            return best.price;
        estimate_entry(pricer, site, best.route);
    }
}

void pricer_price_days(Pricer *pricer, Node site, Day first, Day last, Price *by_day) {
    insertion_cache_renew(&pricer->cache, &pricer->mode, site, first, last);
    const LocalSite *local = &pricer->routing->sub.sites[site];
    const bool *closed = local->rules->closed;
    if (!pricer->windows && prices_are_seconds(pricer->routing) && !local->has_previous && !closed) {
        for (Day day = first; day <= last; day++)
            by_day[day] = *insertion_least_s(&pricer->cache.current, day);
        return;
    }
    for (Day day = first; day <= last; day++)
        by_day[day] = closed && closed[day] ? PRICE_NEVER : least_estimate(pricer, site, day);
}

bool pricer_confirm(Pricer *pricer, Node site, Day day) {
    if (!pricer->windows || pricer->mode.defers_timing)
        return true;
    Choice best = cheapest(pricer, site, day);
    Cost estimate = best.price;
    while (best.price < PRICE_NEVER && flagged_position(pricer, best.route) >= POSITION_ESTIMATED) {
        if (flagged_position(pricer, best.route) >= POSITION_UNCHECKED)
            estimate_entry(pricer, site, best.route);
        else
            time_entry(pricer, site, best.route);
        best = cheapest(pricer, site, day);
    }
    Cost tolerance = GREATER(estimate, 0) / 8;
    return best.price < PRICE_NEVER && best.price <= estimate + tolerance;
}

static void insert(Pricer *pricer, Node site, int route) {
    int position = position_without_flag(flagged_position(pricer, route));
    TourEval known = pricer->windows ? time_windows_recall(pricer->windows, route, site, position) : IMPOSSIBLE_TOUR;
    edit_insert(pricer->routing, route, position, &site, 1);
    if (tour_eval_is_possible(known))
        edit_set_eval(pricer->routing, route, known);
}

void pricer_insert(Pricer *pricer, Node site, Day day) {
    Choice best = cheapest(pricer, site, day);
    assert(best.price < PRICE_NEVER);
    insert(pricer, site, best.route);
}

static bool try_sampler(Pricer *pricer, Node site, Day day, int sampler) {
    const Routing *routing = pricer->routing;
    for (int route = routing->sub.day_starts[day]; route < routing->sub.day_starts[day + 1]; route++)
        if (routing->routes[route].sampler == sampler &&
            price_in(pricer, has_shares(routing), site, route) < PRICE_NEVER) {
            insert(pricer, site, route);
            return true;
        }
    return false;
}

bool pricer_try_insert(Pricer *pricer, Node site, Day day, int sampler) {
    Price prices[MAX_DAYS];
    pricer_price_days(pricer, site, day, day, prices);
    if (prices[day] == PRICE_NEVER)
        return false;
    if (sampler != ANY_SAMPLER)
        return try_sampler(pricer, site, day, sampler);
    if (!pricer_confirm(pricer, site, day))
        pricer_price_days(pricer, site, day, day, prices);
    if (prices[day] == PRICE_NEVER)
        return false;
    pricer_insert(pricer, site, day);
    return true;
}
