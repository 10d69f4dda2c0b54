#include "solver/search/insertion_order.h"

#include "solver/rules/revisit.h"
#include "solver/search/edit.h"

typedef enum { ORDER_RANDOM, ORDER_FREQUENT, ORDER_FAR, ORDER_NEAR, ORDER_LONG, ORDER_LARGE, ORDER_PRIORITY } Order;
enum { TIE_BREAKS = 1024 };

static Order draw_criterion(const Routing *routing, Random *random) {
    if (edit_began_short(routing) && random_below(random, 4) == 0)
        return ORDER_PRIORITY;
    static const Order orders[] = {ORDER_RANDOM,   ORDER_RANDOM,   ORDER_RANDOM, ORDER_RANDOM, ORDER_FREQUENT,
                                   ORDER_FREQUENT, ORDER_FREQUENT, ORDER_FAR,    ORDER_FAR,    ORDER_NEAR,
                                   ORDER_LONG,     ORDER_LARGE,    ORDER_LARGE};
    return orders[random_below(random, COUNT_OF(orders))];
}

/* From the start of the first route that the edit changed. */
static Cost distance_s(const Routing *routing, Node site) {
    const Journal *journal = &routing->journal;
    Node start = journal->route_count > 0 ? route_start(&routing->routes[journal->routes[0].index]) : site;
    return subproblem_leg(&routing->sub, start, site);
}

/* Lower is sooner. */
static Cost key_of(const Routing *routing, Order order, Node site) {
    const LocalSite *local = &routing->sub.sites[site];
    if (local->has_fixed_days)
        return -NO_ROAD;
    switch (order) {
    case ORDER_FREQUENT:
        return -revisit_usual_visits(&local->rules->rule, MAX_DAYS);
    case ORDER_FAR:
        return -distance_s(routing, site);
    case ORDER_NEAR:
        return distance_s(routing, site);
    case ORDER_LONG:
        return -local->service_s;
    case ORDER_LARGE:
        return -local->demand;
    case ORDER_PRIORITY:
        return -local->priority;
    case ORDER_RANDOM:
        break;
    }
    return 0;
}

void insertion_order_draw(Routing *routing, Random *random, int leading) {
    Journal *journal = &routing->journal;
    assert(leading <= journal->pending_count);
    Order order = draw_criterion(routing, random);
    uint64_t shuffle = random_next(random);
    for (int i = leading; i < journal->pending_count; i++) {
        PendingSite pending = journal->pending[i];
        /* A location's duties follow each other, so that the rarer ones find the most frequent. */
        Node leader = routing->sub.sites[pending.site].leader;
        int tie_break = random_below(&(Random){shuffle + (uint64_t)leader}, TIE_BREAKS);
        Cost location_order = key_of(routing, order, leader) * TIE_BREAKS + tie_break;
        pending.order = location_order * MAX_DUTIES + (pending.site - leader);
        int at = i;
        for (; at > leading && journal->pending[at - 1].order > pending.order; at--)
            journal->pending[at] = journal->pending[at - 1];
        journal->pending[at] = pending;
    }
}
