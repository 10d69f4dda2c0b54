#include "solver/search/reach.h"

#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

bool route_could_serve(const Subproblem *sub, const Route *route, Node site) {
    const LocalSite *local = &sub->sites[site];
    if (local_site_is_closed(local, route->day) || route_bars(route, local) || local->demand > route->person->capacity)
        return false;
    Cost out_s = subproblem_leg(sub, route_start(route), site);
    Cost back_s = subproblem_leg(sub, site, route_end(route));
    if (out_s == NO_ROAD || back_s == NO_ROAD || out_s + local->service_s + back_s > route->limit_s)
        return false;
    return route->is_plain || tour_is_possible_alone(sub->problem, route->slot, subproblem_node(sub, site));
}

typedef struct {
    const Routing *routing;
    Node site;
} Subject;

static bool could_be_visited(const Routing *routing, Node site, Day day) {
    if (day_set_has(&routing->states[site].visited, day))
        return true;
    for (int route = routing->sub.day_starts[day]; route < routing->sub.day_starts[day + 1]; route++)
        if (route_could_serve(&routing->sub, &routing->routes[route], site))
            return true;
    return false;
}

static void price_possible_days(void *context, Day first, Day last, Price *by_day) {
    const Subject *subject = context;
    for (Day day = first; day <= last; day++)
        by_day[day] = could_be_visited(subject->routing, subject->site, day) ? 0 : PRICE_NEVER;
}

int avoidable_shortfall(Routing *routing, Node site) {
    SiteState *state = &routing->states[site];
    if (state->shortfall == 0)
        return 0;
    if (state->least_shortfall < 0)
        state->least_shortfall = revisit_least_shortfall(&routing->sub.sites[site].rules->rule, routing->sub.days,
                                                         price_possible_days, &(Subject){routing, site});
    return GREATER(state->shortfall - state->least_shortfall, 0);
}
