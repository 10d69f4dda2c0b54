#include "solver/search/filling.h"

#include "solver/base/ranked.h"
#include "solver/rules/revisit.h"
#include "solver/search/edit.h"
#include "solver/search/moves.h"
#include "solver/search/recreate.h"

enum { TIE_BREAKS = 65536 };

/* By priority, then by whether some samplers may not serve it, then by its number of visits. */
static Cost urgency_of(const LocalSite *site, int days) {
    Cost rank = 2 * (Cost)site->priority + (site->bars_some ? 1 : 0);
    return rank * (MAX_DAYS + 1) + revisit_usual_visits(&site->rules->rule, days);
}

/* A location's duties follow its first. Free the result. */
static Ranked *order_by_urgency(const Subproblem *sub, Random *random) {
    Ranked *order = NEW_ARRAY(Ranked, sub->own_count);
    for (Node site = 0; site < sub->own_count; site++) {
        const LocalSite *local = &sub->sites[site];
        order[site].item = site;
        if (local->leader < site)
            order[site].key = order[local->leader].key;
        else
            order[site].key = -urgency_of(local, sub->days) * TIE_BREAKS + random_below(random, TIE_BREAKS);
    }
    ranked_sort(order, sub->own_count);
    return order;
}

static void fill_site(const Recreate *recreate, Node site, Filling filling) {
    Routing *routing = recreate->pricer->routing;
    edit_begin(routing);
    edit_mark_pending(routing, site);
    if (filling == FILL_AFRESH)
        remove_chains(routing, 0, routing->sub.days, NO_DAY);
    pricer_estimate_routes(recreate->pricer);
    if (recreate_site(recreate, site) && edit_settle(routing) && edit_loss(routing) < 0)
        edit_keep(routing);
    else
        edit_undo(routing);
}

void fill_routing(Pricer *pricer, Random *random, Filling filling, const Control *control) {
    const Routing *routing = pricer->routing;
    pricer_set_mode(pricer, (InsertionMode){0});
    Recreate recreate = {.pricer = pricer, .random = random, .shortfall_price = SHORTFALL_PRICE};
    Ranked *order = order_by_urgency(&routing->sub, random);
    for (int i = 0; i < routing->sub.own_count && !control->cancel; i++)
        if (filling == FILL_AFRESH || routing->states[order[i].item].shortfall > 0)
            fill_site(&recreate, order[i].item, filling);
    free(order);
}
