#include "solver/search/replan.h"

#include "solver/rules/revisit.h"
#include "solver/search/edit.h"
#include "solver/search/ledger.h"
#include "solver/search/pricing.h"

enum { AMONG_STOPS_PERCENT = 90 };

typedef struct {
    Patch *patch;
    Node site;
    const DaySet *only; /* the days to price; NULL for all */
} Subject;

static void price_days(void *context, Day first, Day last, Price *by_day) {
    const Subject *subject = context;
    if (!subject->only)
        prices_by_day(subject->patch, subject->site, first, last, by_day);
    for (Day day = first; subject->only && day <= last; day++)
        if (day_set_has(subject->only, day))
            prices_by_day(subject->patch, subject->site, day, day, by_day);
        else
            by_day[day] = PRICE_NEVER;
    Patch *patch = subject->patch;
    /* A duty that takes no time must still not be done more often than it has to. */
    for (Day day = first; patch->sites[subject->site].duty_count > 1 && day <= last; day++)
        by_day[day] += by_day[day] == 0;
    /* Without noise, a site would nearly always go back to the days that it came from. */
    Random random = patch->random;
    for (Day day = first, noise = patch->noise; noise > 0 && day <= last; day++) {
        Cost price = by_day[day];
        Price raised = (Price)(price + (price * random_below(&random, noise) >> 8));
        by_day[day] = ((price > 0) & (price < MAX_LEG_S)) ? raised : (Price)price;
    }
    patch->random = random;
}

static void price_possible_days(void *context, Day first, Day last, Price *by_day) {
    const Subject *subject = context;
    Patch *patch = subject->patch;
    for (Day day = first; day <= last; day++) {
        by_day[day] = day_set_has(&patch->sites[subject->site].visited, day) ? 0 : PRICE_NEVER;
        for (int route = patch->day_starts[day]; by_day[day] != 0 && route < patch->day_starts[day + 1]; route++)
            by_day[day] = route_could_serve(patch, &patch->routes[route], subject->site) ? 0 : PRICE_NEVER;
    }
}

bool replan_could_help(Patch *patch, Node site) {
    SiteState *state = &patch->sites[site];
    if (state->shortfall > 0 && state->least_shortfall < 0) {
        CalendarChoice choice;
        revisit_choose(&(CalendarQuery){&state->site->rule, &(DaySet){{0}}, patch->days, 1, 0, price_possible_days,
                                        &(Subject){patch, site, NULL}},
                       &choice);
        state->least_shortfall = choice.shortfall;
    }
    return state->shortfall > GREATER(state->least_shortfall, 0);
}

static bool is_taken_out(const Patch *patch, const SavedVisit *visit) {
    return *patch_route_of(patch, visit->site, visit->day) == NO_ROUTE;
}

static bool return_guest(Patch *patch, Node site) {
    const Journal *journal = patch->journal;
    for (int i = 0; i < journal->visit_count; i++) {
        if (journal->visits[i].site != site || !is_taken_out(patch, &journal->visits[i]))
            continue;
        if (!prices_take_if_any(patch, site, journal->visits[i].day, -1))
            return false;
    }
    return true;
}

static bool return_pinned(Patch *patch, Node site) {
    const SiteState *state = &patch->sites[site];
    for (const Pin *pin = patch->pins; pin < patch->pins + patch->pin_count; pin++) {
        int route = pin->site == site ? *patch_route_of(patch, site, pin->day) : NO_ROUTE;
        if (route != NO_ROUTE && pin->sampler >= 0 && patch->routes[route].problem_sampler != pin->sampler)
            return false;
        if (pin->site == site && route == NO_ROUTE &&
            !(revisit_allows(&state->site->rule, &state->visited, pin->day) &&
              prices_take_if_any(patch, site, pin->day, pin->sampler)))
            return false;
    }
    return true;
}

/* The least that so much work costs anyone. */
static Cost at_least_slope(const Patch *patch, Cost work_s) {
    return patch->ledger ? (Cost)((double)work_s * patch->ledger->least_slope) : work_s;
}

/* A duty pays for the time on site too, unless another of its location has a day that it could join. */
static Seconds least_service(const Patch *patch, const SiteState *state) {
    for (Node other = state->leader; state->duty_count > 1 && other < state->leader + state->duty_count; other++) {
        DaySet unshared = day_set_without(&patch->sites[other].visited, &state->visited);
        if (day_set_next(&unshared, -1, patch->days) < patch->days)
            return state->service_s;
    }
    return state->service_s + state->site->on_site_s;
}

static Price least_price(const Patch *patch, const SiteState *state) {
    return (Price)at_least_slope(patch, least_service(patch, state)) -
           (state->has_previous ? patch->options->change_cost_s : 0);
}

static void choose_days(Patch *patch, Node site, const DaySet *only, CalendarChoice *choice) {
    const SiteState *state = &patch->sites[site];
    CalendarQuery query = {&state->site->rule,
                           &state->visited,
                           patch->days,
                           patch->choice_price * state->priority,
                           least_price(patch, state),
                           price_days,
                           &(Subject){patch, site, only}};
    for (bool holds = false; !holds;) {
        revisit_choose(&query, choice);
        holds = true;
        for (int i = 0; i < choice->count; i++)
            holds &= prices_confirm(patch, site, choice->days[i]);
    }
}

/* A duty nearly always joins the stops that its location has anyway, and those are few to price. */
static bool choose_among_stops(Patch *patch, Node site, CalendarChoice *choice) {
    const SiteState *state = &patch->sites[site];
    if (site == state->leader || state->has_previous || random_below(&patch->random, 100) >= AMONG_STOPS_PERCENT)
        return false;
    DaySet stops = {{0}};
    for (Node other = state->leader; other < state->leader + state->duty_count; other++)
        stops = day_set_with(&stops, &patch->sites[other].visited);
    choose_days(patch, site, &stops, choice);
    return choice->shortfall == 0;
}

bool replan_site(Patch *patch, Node site) {
    SiteState *state = &patch->sites[site];
    if (state->is_pinned && !return_pinned(patch, site))
        return false;
    if (state->is_guest)
        return return_guest(patch, site);
    CalendarChoice choice;
    if (!choose_among_stops(patch, site, &choice))
        choose_days(patch, site, NULL, &choice);
    for (int i = 0; i < choice.count; i++) {
        /* One visit may use up the week's spare time that the next was priced in. */
        if (!patch->problem->has_week_limits)
            prices_take(patch, site, choice.days[i]);
        else if (!prices_take_if_any(patch, site, choice.days[i], -1))
            choice.shortfall = -1;
    }
    if (choice.shortfall < 0)
        choice.shortfall = revisit_shortfall(&state->site->rule, &state->visited, patch->days);
    state->shortfall = choice.shortfall;
    patch->totals.weighted_shortfall += (Cost)choice.shortfall * state->priority;
    return true;
}

/* The service that it lacks, less the changes that it could take back. */
static Cost least_cost(const Patch *patch, const OpenSite *open) {
    const SiteState *state = &patch->sites[open->site];
    Cost cost = 0;
    if (!state->is_guest && open->shortfall_before == 0)
        cost = (Cost)revisit_visits_lacking(&state->site->rule, &state->visited, patch->days) *
               at_least_slope(patch, open->site == state->leader ? least_service(patch, state) : state->service_s);
    for (Day day = 0; state->has_previous && day < patch->days; day++)
        if (patch->previous_route[(int64_t)open->site * patch->days + day] != NO_ROUTE &&
            !day_set_has(&state->visited, day))
            cost -= patch->options->change_cost_s;
    return cost;
}

typedef enum { ORDER_RANDOM, ORDER_FREQUENT, ORDER_FAR, ORDER_NEAR, ORDER_LONG, ORDER_LARGE, ORDER_PRIORITY } Order;

static Order draw_order(Patch *patch) {
    if (patch->journal->before.weighted_shortfall > 0 && random_below(&patch->random, 4) == 0)
        return ORDER_PRIORITY;
    static const Order orders[] = {ORDER_RANDOM,   ORDER_RANDOM,   ORDER_RANDOM, ORDER_RANDOM, ORDER_FREQUENT,
                                   ORDER_FREQUENT, ORDER_FREQUENT, ORDER_FAR,    ORDER_FAR,    ORDER_NEAR,
                                   ORDER_LONG,     ORDER_LARGE,    ORDER_LARGE};
    return orders[random_below(&patch->random, COUNT_OF(orders))];
}

static Cost order_key(const Patch *patch, Order order, Node site) {
    const SiteState *state = &patch->sites[site];
    if (state->is_guest)
        return -NO_ROAD;
    const Journal *journal = patch->journal;
    Node home = journal->route_count > 0 ? patch->routes[journal->routes[0].index].nodes[0] : site;
    switch (order) {
    case ORDER_FREQUENT:
        return -revisit_usual_visits(&state->site->rule, MAX_DAYS);
    case ORDER_FAR:
        return -patch_leg(patch, home, site);
    case ORDER_NEAR:
        return patch_leg(patch, home, site);
    case ORDER_LONG:
        return -state->service_s;
    case ORDER_LARGE:
        return -state->demand;
    case ORDER_PRIORITY:
        return -state->priority;
    case ORDER_RANDOM:
        break;
    }
    return 0;
}

/* Service that takes the place of waiting costs nothing. */
static Cost waiting_in_edit(const Patch *patch) {
    Cost waiting = 0;
    for (int i = 0; patch->clocks && i < patch->journal->route_count; i++)
        waiting += patch->routes[patch->journal->routes[i].index].waiting_s;
    return waiting;
}

bool replan_open_sites(Patch *patch, int leading, Cost allowed_loss) {
    Journal *journal = patch->journal;
    Order order = draw_order(patch);
    uint64_t shuffle = random_next(&patch->random);
    Cost still_to_pay = 0;
    for (int i = 0; i < journal->open_count; i++) {
        OpenSite open = journal->open[i];
        Node leader = patch->sites[open.site].leader;
        /* A location's duties follow each other, so that the rarer ones find the most frequent. */
        open.order =
            (order_key(patch, order, leader) * 1024 + random_below(&(Random){shuffle + (uint64_t)leader}, 1024)) *
                MAX_DUTIES +
            open.site - leader;
        still_to_pay += open.least_cost = least_cost(patch, &open);
        int at = i;
        for (; at > leading && journal->open[at - 1].order > open.order; at--)
            journal->open[at] = journal->open[at - 1];
        journal->open[at] = open;
    }
    /* On a matrix, an insertion can mend a long or missing leg that a removal made, and so gain more than it costs. */
    bool may_gain = patch->problem->travel.model == TRAVEL_MATRIX;
    edit_estimate(patch);
    for (int i = 0; i < journal->open_count; i++) {
        if (!replan_site(patch, journal->open[i].site))
            return false;
        edit_estimate(patch);
        still_to_pay -= journal->open[i].least_cost;
        if (patch_loss(patch, &journal->before) + still_to_pay - waiting_in_edit(patch) / 2 > allowed_loss &&
            !patch->is_bold && !(may_gain && !edit_settle(patch)))
            return false;
    }
    return true;
}
