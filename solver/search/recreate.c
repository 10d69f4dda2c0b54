#include "solver/search/recreate.h"

#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/search/edit.h"
#include "solver/search/insertion_order.h"

enum { AMONG_STOPS_PERCENT = 90 };

/* The site whose days are being chosen. */
typedef struct {
    const Recreate *recreate;
    Node site;
    const DaySet *only; /* the days to price; NULL for all */
} Subject;

/* Without noise, a site would nearly always go back to the days that it came from. */
static void add_noise(const Recreate *recreate, Day first, Day last, Price *by_day) {
    /* Copies, which can stay in registers. */
    Random random = *recreate->random;
    int noise = recreate->noise;
    for (Day day = first; day <= last; day++) {
        Cost price = by_day[day];
        Price raised = (Price)(price + (price * random_below(&random, noise) >> 8));
        bool is_usual = (price > 0) & (price < MAX_LEG_S);
        by_day[day] = is_usual ? raised : (Price)price;
    }
    *recreate->random = random;
}

static void price_days(void *context, Day first, Day last, Price *by_day) {
    const Subject *subject = context;
    Pricer *pricer = subject->recreate->pricer;
    if (subject->only) {
        for (Day day = first; day <= last; day++)
            if (day_set_has(subject->only, day))
                pricer_price_days(pricer, subject->site, day, day, by_day);
            else
                by_day[day] = PRICE_NEVER;
    } else {
        pricer_price_days(pricer, subject->site, first, last, by_day);
    }
    /* A duty that takes no time must still not be done more often than it has to. */
    if (pricer->routing->sub.sites[subject->site].duty_count > 1)
        for (Day day = first; day <= last; day++)
            by_day[day] = by_day[day] == 0 ? 1 : by_day[day];
    if (subject->recreate->noise > 0)
        add_noise(subject->recreate, first, last, by_day);
}

/* Puts each visit that the edit took out back on its day. */
static bool restore_fixed_days(Pricer *pricer, Node site) {
    const Journal *journal = &pricer->routing->journal;
    for (int i = 0; i < journal->visit_count; i++) {
        if (journal->visits[i].site != site)
            continue;
        Day day = journal->visits[i].day;
        bool is_taken_out = routing_route_of(pricer->routing, site, day) == NO_ROUTE;
        if (is_taken_out && !pricer_try_insert(pricer, site, day, ANY_SAMPLER))
            return false;
    }
    return true;
}

static bool restore_pin(Pricer *pricer, const Pin *pin) {
    const Routing *routing = pricer->routing;
    int route = routing_route_of(routing, pin->site, pin->day);
    if (route != NO_ROUTE)
        return pin_allows_sampler(pin, routing->routes[route].sampler);
    return routing_allows_visit(routing, pin->site, pin->day) &&
           pricer_try_insert(pricer, pin->site, pin->day, pin->sampler);
}

static bool restore_pins(Pricer *pricer, Node site) {
    const Routing *routing = pricer->routing;
    for (int i = 0; i < routing->pins.count; i++)
        if (routing->pins.items[i].site == site && !restore_pin(pricer, &routing->pins.items[i]))
            return false;
    return true;
}

/* The least that a visit with so much service costs in any route, before it takes back a change. */
static inline Cost least_cost_of_service(const Routing *routing, Cost service_s) {
    Terms terms = {.of = {[TERM_WORKING_TIME] = service_s}};
    if (routing->balance)
        terms.of[TERM_IMBALANCE] = balance_least_marginal_s(routing->balance, service_s);
    return terms_cost(&terms, &routing->weights);
}

static bool could_join_another_duty(const Routing *routing, Node site) {
    const LocalSite *local = &routing->sub.sites[site];
    for (Node duty = local->leader; duty < local_site_duties_end(local); duty++) {
        DaySet unshared = day_set_without(&routing->states[duty].visited, &routing->states[site].visited);
        if (day_set_next(&unshared, -1, routing->sub.days) < routing->sub.days)
            return true;
    }
    return false;
}

/* A duty pays for the time on site too, unless another of its location has a stop that it could join. */
static inline Seconds least_service_s(const Routing *routing, Node site) {
    const LocalSite *local = &routing->sub.sites[site];
    if (local->duty_count > 1 && could_join_another_duty(routing, site))
        return local->service_s;
    return local->service_s + local->rules->on_site_s;
}

/* No day costs the site less. */
static Price least_price(const Routing *routing, Node site) {
    Cost least = least_cost_of_service(routing, least_service_s(routing, site));
    if (routing->sub.sites[site].has_previous)
        least -= routing->weights.of[TERM_CHANGES];
    return (Price)least;
}

/* Each of them is confirmed, so that the next choice goes by better prices. */
static bool confirm_days(Pricer *pricer, Node site, const CalendarChoice *choice) {
    bool all_hold = true;
    for (int i = 0; i < choice->count; i++)
        if (!pricer_confirm(pricer, site, choice->days[i]))
            all_hold = false;
    return all_hold;
}

static void choose_days(const Recreate *recreate, Node site, const DaySet *only, CalendarChoice *choice) {
    const Routing *routing = recreate->pricer->routing;
    const LocalSite *local = &routing->sub.sites[site];
    CalendarQuery query = {.rule = &local->rules->rule,
                           .kept = &routing->states[site].visited,
                           .days = routing->sub.days,
                           .shortfall_price = recreate->shortfall_price * local->priority,
                           .least_price = least_price(routing, site),
                           .price_days = price_days,
                           .context = &(Subject){recreate, site, only}};
    do
        revisit_choose(&query, choice);
    while (recreate->pricer->windows && !confirm_days(recreate->pricer, site, choice));
}

/* A duty nearly always joins the stops that its location has anyway, and those are few to price. */
static bool choose_among_stops(const Recreate *recreate, Node site, CalendarChoice *choice) {
    const Routing *routing = recreate->pricer->routing;
    const LocalSite *local = &routing->sub.sites[site];
    if (site == local->leader || local->has_previous || random_below(recreate->random, 100) >= AMONG_STOPS_PERCENT)
        return false;
    DaySet stops = {{0}};
    for (Node duty = local->leader; duty < local_site_duties_end(local); duty++)
        stops = day_set_with(&stops, &routing->states[duty].visited);
    choose_days(recreate, site, &stops, choice);
    return choice->shortfall == 0;
}

/* Returns the site's shortfall. */
static int insert_choice(Pricer *pricer, Node site, const CalendarChoice *choice) {
    const Routing *routing = pricer->routing;
    if (!routing->budgets) {
        for (int i = 0; i < choice->count; i++)
            pricer_insert(pricer, site, choice->days[i]);
        return choice->shortfall;
    }
    /* One visit may use up the budget that the next was priced in. */
    bool all_fit = true;
    for (int i = 0; i < choice->count; i++)
        if (!pricer_try_insert(pricer, site, choice->days[i], ANY_SAMPLER))
            all_fit = false;
    if (all_fit)
        return choice->shortfall;
    return revisit_shortfall(&routing->sub.sites[site].rules->rule, &routing->states[site].visited, routing->sub.days);
}

bool recreate_site(const Recreate *recreate, Node site) {
    Pricer *pricer = recreate->pricer;
    Routing *routing = pricer->routing;
    assert(routing->states[site].is_pending && routing->states[site].shortfall == 0);
    if (routing->states[site].is_pinned && !restore_pins(pricer, site))
        return false;
    if (routing->sub.sites[site].has_fixed_days)
        return restore_fixed_days(pricer, site);
    CalendarChoice choice;
    if (!choose_among_stops(recreate, site, &choice))
        choose_days(recreate, site, NULL, &choice);
    routing_set_shortfall(routing, site, insert_choice(pricer, site, &choice));
    return true;
}

static int count_lost_previous(const Routing *routing, Node site) {
    int lost = 0;
    for (Day day = 0; day < routing->sub.days; day++)
        if (subproblem_previous_route(&routing->sub, site, day) != NO_ROUTE &&
            !day_set_has(&routing->states[site].visited, day))
            lost++;
    return lost;
}

/* A bound on what planning the site adds: the service that it lacks, less the changes that it could take back. */
static Cost least_cost_of_site(const Routing *routing, const PendingSite *pending) {
    Node site = pending->site;
    const LocalSite *local = &routing->sub.sites[site];
    Cost cost = 0;
    if (!local->has_fixed_days && pending->shortfall_before == 0) {
        int lacking = revisit_visits_lacking(&local->rules->rule, &routing->states[site].visited, routing->sub.days);
        Seconds service_s = site == local->leader ? least_service_s(routing, site) : local->service_s;
        cost = lacking * least_cost_of_service(routing, service_s);
    }
    if (local->has_previous)
        cost -= count_lost_previous(routing, site) * routing->weights.of[TERM_CHANGES];
    return cost;
}

/* Service that takes the place of waiting costs nothing. About half of the edited routes' waiting is taken so. */
static Cost likely_free_service(const Pricer *pricer) {
    if (!pricer->windows)
        return 0;
    const Routing *routing = pricer->routing;
    Cost waiting_s = 0;
    for (int i = 0; i < routing->journal.route_count; i++)
        waiting_s += routing->routes[routing->journal.routes[i].index].eval.waiting_s;
    return waiting_s * routing->weights.of[TERM_WORKING_TIME] / 2;
}

/* Whether a later insertion may gain more than it costs. On a matrix, it can mend a long or missing leg that a removal
 * made. */
static bool may_yet_gain(Pricer *pricer) {
    if (pricer->mode.ignores_limits)
        return true;
    return pricer->routing->sub.problem->travel.model == TRAVEL_MATRIX && !edit_settle(pricer->routing);
}

bool recreate_pending(const Recreate *recreate, int leading, Cost allowed_loss) {
    Pricer *pricer = recreate->pricer;
    Routing *routing = pricer->routing;
    Journal *journal = &routing->journal;
    insertion_order_draw(routing, recreate->random, leading);
    Cost still_to_pay = 0;
    for (int i = 0; i < journal->pending_count; i++) {
        journal->pending[i].least_cost = least_cost_of_site(routing, &journal->pending[i]);
        still_to_pay += journal->pending[i].least_cost;
    }
    pricer_estimate_routes(pricer);
    for (int i = 0; i < journal->pending_count; i++) {
        if (!recreate_site(recreate, journal->pending[i].site))
            return false;
        pricer_estimate_routes(pricer);
        still_to_pay -= journal->pending[i].least_cost;
        Cost least_loss = edit_loss(routing) + still_to_pay - likely_free_service(pricer);
        if (least_loss > allowed_loss && !may_yet_gain(pricer))
            return false;
    }
    return true;
}
