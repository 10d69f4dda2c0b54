#include "solver/search/pricing.h"

#include "solver/search/clock.h"
#include "solver/search/edit.h"
#include "solver/search/ledger.h"
#include "solver/search/offers.h"

typedef struct {
    Price price;
    int route;
} Choice;

static inline Price price_in(const Patch *patch, Node site, int index) {
    Seconds added = *offer_added(patch->offers, index);
    if (added == PRICE_NEVER)
        return PRICE_NEVER;
    Cost price = added, duration = patch->routes[index].duration_s;
    if (patch->excess_price > 0)
        price += (patch_excess(patch, duration + added) - patch_excess(patch, duration)) * patch->excess_price;
    if (patch_keeps_previous(patch, site, index))
        price -= patch->options->change_cost_s;
    Price bounded = offer_bounded(price);
    return patch->ledger ? ledger_price(patch, index, bounded, added) : bounded;
}

static inline Choice cheaper(Choice best, Price price, int route) {
    return price < best.price || (price == best.price && route < best.route) ? (Choice){price, route} : best;
}

static Choice cheapest_of_all(const Patch *patch, Node site, Day day) {
    Choice best = {PRICE_NEVER, patch->day_starts[day]};
    for (int route = best.route; route < patch->day_starts[day + 1]; route++)
        best = cheaper(best, price_in(patch, site, route), route);
    return best;
}

static Choice with_previous(const Patch *patch, Node site, Day day, Choice best) {
    const SiteState *state = &patch->sites[site];
    for (Node duty = state->leader; duty < state->leader + state->duty_count; duty++) {
        int route = patch->previous_route[(int64_t)duty * patch->days + day];
        if (route != NO_ROUTE)
            best = cheaper(best, price_in(patch, site, route), route);
    }
    return best;
}

static inline Choice cheapest(const Patch *patch, Node site, Day day) {
    if (patch->ledger || patch->excess_price > 0)
        return cheapest_of_all(patch, site, day);
    Choice best = {*offer_least(patch->offers, day), *offer_least_route(patch->offers, day)};
    return patch->sites[site].has_previous ? with_previous(patch, site, day, best) : best;
}

static void ask_the_clock(Patch *patch, Node site, int index) {
    const Route *route = &patch->routes[index];
    Rows rows = submatrix_rows(&patch->matrix, site);
    int position = *offer_position(patch->offers, index) % OFFER_ESTIMATED, gap = position - 1;
    Seconds detour = rows.to[route->nodes[gap]] + rows.from[route->nodes[gap + 1]] - route->legs[gap];
    Cost added = clock_estimate(patch, index, site, rows, (Detour){detour, gap}, &position);
    offer_revise(patch, index, added, position + OFFER_ESTIMATED);
}

/* Only the route that would be the cheapest has to be held against the clock. */
static Price least_by_the_clock(Patch *patch, Node site, Day day) {
    Choice best = cheapest(patch, site, day);
    for (; best.price < PRICE_NEVER && *offer_position(patch->offers, best.route) >= OFFER_UNCLOCKED;
         best = cheapest(patch, site, day))
        ask_the_clock(patch, site, best.route);
    return best.price;
}

void prices_by_day(Patch *patch, Node site, Day first, Day last, Price *by_day) {
    const Offers *offers = offers_renew(patch, site, first, last);
    const bool *closed = patch->sites[site].site->closed;
    if (patch->clocks || patch->ledger || patch->excess_price > 0 || patch->sites[site].has_previous || closed)
        for (Day day = first; day <= last; day++)
            by_day[day] = closed && closed[day] ? PRICE_NEVER : least_by_the_clock(patch, site, day);
    else
        for (Day day = first; day <= last; day++)
            by_day[day] = *offer_least(offers, day);
}

bool prices_confirm(Patch *patch, Node site, Day day) {
    if (!patch->clocks || patch->is_hasty)
        return true;
    Choice best = cheapest(patch, site, day);
    Cost estimate = best.price;
    for (int position;
         best.price < PRICE_NEVER && (position = *offer_position(patch->offers, best.route)) >= OFFER_ESTIMATED;
         best = cheapest(patch, site, day)) {
        if (position >= OFFER_UNCLOCKED) {
            ask_the_clock(patch, site, best.route);
            continue;
        }
        Cost added = clock_best_insertion(patch, best.route, site, &position);
        offer_revise(patch, best.route, added, position % OFFER_ESTIMATED);
    }
    return best.price < PRICE_NEVER && best.price <= estimate + GREATER(estimate, 0) / 8;
}

static void insert(Patch *patch, Node site, int route) {
    int position = *offer_position(patch->offers, route) % OFFER_ESTIMATED;
    Timing timing = clock_recall(patch, route, site, position);
    edit_insert(patch, route, position, &site, 1);
    if (timing.duration_s < COST_NEVER)
        edit_set_timing(patch, route, timing);
}

void prices_take(Patch *patch, Node site, Day day) {
    insert(patch, site, cheapest(patch, site, day).route);
}

bool prices_take_if_any(Patch *patch, Node site, Day day, int sampler) {
    Price prices[MAX_DAYS];
    prices_by_day(patch, site, day, day, prices);
    for (int route = patch->day_starts[day]; sampler >= 0 && route < patch->day_starts[day + 1]; route++)
        if (patch->routes[route].problem_sampler == sampler && prices[day] < PRICE_NEVER &&
            price_in(patch, site, route) < PRICE_NEVER) {
            insert(patch, site, route);
            return true;
        }
    if (sampler < 0 && prices[day] < PRICE_NEVER && !prices_confirm(patch, site, day))
        prices_by_day(patch, site, day, day, prices);
    if (sampler >= 0 || prices[day] == PRICE_NEVER)
        return false;
    prices_take(patch, site, day);
    return true;
}

bool route_could_serve(Patch *patch, const Route *route, Node site) {
    const SiteState *state = &patch->sites[site];
    if ((state->site->closed && state->site->closed[route->day]) || route_bars(route, state) ||
        state->demand > route->person->capacity)
        return false;
    Cost out = patch_leg(patch, route->nodes[0], site);
    Cost back = patch_leg(patch, site, route->nodes[route->count + 1]);
    if (out == NO_ROAD || back == NO_ROAD || out + state->service_s + back > route->limit_s)
        return false;
    return route->is_plain ||
           tour_time(patch->problem, route->slot, &patch->matrix.places.nodes[site], 1, NULL) < COST_NEVER;
}
