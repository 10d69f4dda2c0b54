#include "solver/search/loading.h"

#include <stdlib.h>

#include "solver/rules/loads.h"
#include "solver/rules/revisit.h"
#include "solver/search/clock.h"
#include "solver/search/edit.h"
#include "solver/search/ledger.h"
#include "solver/search/nearness.h"
#include "solver/search/offers.h"

/* With the other duties of its location. */
static void list_site(Patch *patch, Tour *listed, Node site) {
    const Site *rules = &patch->problem->sites[site];
    for (Node duty = rules->leader;
         patch->site_number[site] == NO_NODE || (duty > rules->leader && duty < rules->leader + rules->duty_count);
         duty++) {
        patch->site_number[duty] = listed->count;
        tour_append(listed, duty);
    }
}

static void list_by_place(Patch *patch, Tour *listed, Tour *sites) {
    nearness_sort(patch->problem, sites->sites, sites->count, LANE_COUNT);
    for (int i = 0; i < sites->count; i++)
        list_site(patch, listed, sites->sites[i]);
    sites->count = 0;
}

/* Near sites get near numbers, so that they share blocks and lines of the processor's cache. */
static void list_sites(Patch *patch, const Partition *partition, int region, const Plan *plan, Tour *listed) {
    Tour found = {0};
    bool *is_guest = NEW_ARRAY(bool, patch->problem->site_count);
    for (int route = 0; route < patch->route_count; route++) {
        const Tour *tour = &plan->tours[patch->routes[route].slot];
        for (int i = 0; i < tour->count; i++)
            is_guest[tour->sites[i]] = partition->site_region[tour->sites[i]] != region;
    }
    for (Node site = 0; site < patch->problem->site_count; site++) {
        patch->site_number[site] = NO_NODE;
        if (partition->site_region[site] == region)
            tour_append(&found, site);
    }
    list_by_place(patch, listed, &found);
    patch->own_count = listed->count;
    for (Node site = 0; site < patch->problem->site_count; site++)
        if (is_guest[site])
            tour_append(&found, site);
    list_by_place(patch, listed, &found);
    free(is_guest);
    free(found.sites);
}

/* Returns how many samplers the routes have, and lists a slot of each. One who has been out starts elsewhere on that
 * day, and so counts twice. */
static int list_routes(Patch *patch, const Partition *partition, int region, int *slots) {
    const Problem *problem = patch->problem;
    int numbers[2][MAX_SAMPLERS] = {{0}}, sampler_count = 0, capacity = 0; /* numbers count from 1 here */
    for (Day day = 0; day < patch->days; day++) {
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            int slot = problem_slot(problem, day, sampler);
            if (partition->slot_region[slot] != region)
                continue;
            const Sampler *person = problem_slot_sampler(problem, slot);
            int *number = &numbers[problem_outing(problem, slot) != NULL][sampler];
            if (*number == 0) {
                slots[sampler_count++] = slot;
                *number = sampler_count;
            }
            RESERVE(patch->routes, capacity, patch->route_count + 1);
            patch->routes[patch->route_count++] = (Route){
                .limit_s = tour_limit(problem, slot),
                .is_plain = tour_is_plain(problem, slot),
                .dusk_s = problem->has_closures ? SECONDS_PER_DAY - problem_shift(problem, slot)->earliest_start_s
                                                : COST_NEVER,
                .person = person,
                .shift = problem_shift(problem, slot),
                .problem_sampler = sampler,
                .account = loads_account(problem, sampler, day),
                .day = day,
                .sampler = *number - 1,
                .slot = slot};
        }
        patch->day_starts[day + 1] = patch->route_count;
    }
    return sampler_count;
}

static int *new_route_table(const Patch *patch) {
    int64_t cells = (int64_t)patch->site_count * patch->days;
    int *table = RAW_ARRAY(int, cells);
    for (int64_t i = 0; i < cells; i++)
        table[i] = NO_ROUTE;
    return table;
}

static void mark_previous(Patch *patch) {
    const Problem *problem = patch->problem;
    if (problem->previous_count == 0 || patch->options->change_cost_s == 0)
        return;
    patch->previous_route = new_route_table(patch);
    for (int i = 0; i < problem->previous_count; i++) {
        const PreviousVisit *visit = &problem->previous[i];
        Node site = visit->site == NO_NODE || visit->sampler < 0 ? NO_NODE : patch->site_number[visit->site];
        for (int route = patch->day_starts[visit->day]; site != NO_NODE && route < patch->day_starts[visit->day + 1];
             route++)
            if (patch->routes[route].slot == visit->day * problem->sampler_count + visit->sampler)
                for (Node duty = site; duty < site + patch->sites[site].duty_count; duty++) {
                    if (visit->duties >> (duty - site) & 1)
                        patch->previous_route[(int64_t)duty * patch->days + visit->day] = route;
                    patch->sites[duty].has_previous = true;
                }
    }
}

static SiteState site_state(const Patch *patch, Node site, Node problem_site) {
    const Site *rules = &patch->problem->sites[problem_site];
    return (SiteState){.site = rules,
                       .service_s = patch->problem->places[problem_site].service_s,
                       .demand = rules->demand,
                       .priority = rules->priority,
                       .leader = patch->site_number[rules->leader],
                       .duty_count = GREATER(rules->duty_count, 1),
                       .is_guest = site >= patch->own_count,
                       .is_choosy = rules->barred != NULL,
                       .least_shortfall = -1};
}

Patch *patch_new(const Partition *partition, int region, const Plan *plan, const Options *options) {
    const Problem *problem = partition->problem;
    Patch *patch = NEW_ARRAY(Patch, 1);
    *patch = (Patch){.problem = problem,
                     .options = options,
                     .habits = habits_for(problem, options->objective),
                     .scanner = scanner_choose(options->kernel),
                     .days = problem->days,
                     .day_starts = NEW_ARRAY(int, problem->days + 1),
                     .site_number = NEW_ARRAY(Node, problem->site_count),
                     .target_s = NO_TOUR_LIMIT,
                     .shortfall_price = SHORTFALL_PRICE,
                     .choice_price = SHORTFALL_PRICE};
    int slots[2 * MAX_SAMPLERS], sampler_count = list_routes(patch, partition, region, slots);
    Tour listed = {0};
    list_sites(patch, partition, region, plan, &listed);
    patch->site_count = listed.count;
    submatrix_init(&patch->matrix, problem, listed.sites, listed.count, slots, sampler_count);
    for (int sampler = 0; sampler < sampler_count; sampler++) {
        Timing idle = tour_timing(&(TourQuery){.problem = problem, .slot = slots[sampler]}, NULL);
        patch->matrix.idle_legs[sampler] = (Seconds)LESSER(idle.duration_s - idle.waiting_s, MAX_LEG_S);
    }
    patch->sites = NEW_ARRAY(SiteState, listed.count);
    for (Node site = 0; site < listed.count; site++)
        patch->sites[site] = site_state(patch, site, listed.sites[site]);
    free(listed.sites);
    patch->short_from = NEW_ARRAY(const uint16_t *, patch->matrix.width);
    patch->short_to = NEW_ARRAY(const uint16_t *, patch->matrix.width);
    patch->versions = NEW_ARRAY(uint32_t, patch->route_count + SCAN_SPARE);
    patch->route_of = new_route_table(patch);
    mark_previous(patch);
    patch->journal = journal_new();
    patch->offer_cache = offer_cache_new(patch);
    for (int route = 0; route < patch->route_count && !patch->clocks; route++)
        patch->clocks = patch->routes[route].is_plain ? NULL : clock_cache_new(patch);
    return patch;
}

static void load_route(Patch *patch, int index, const Tour *tour) {
    Route *route = &patch->routes[index];
    route_reserve(route, tour->count);
    route->count = tour->count;
    route->nodes[0] = submatrix_start(&patch->matrix, route->sampler);
    route->nodes[tour->count + 1] = submatrix_end(&patch->matrix, route->sampler);
    route->busy_s = 0;
    route->spare_capacity = route->person->capacity;
    for (int i = 0; i < tour->count; i++) {
        Node site = route->nodes[i + 1] = patch->site_number[tour->sites[i]];
        *patch_route_of(patch, site, route->day) = index;
        route->busy_s += patch->sites[site].service_s;
        route->spare_capacity -= patch->sites[site].demand;
    }
    route->busy_s += route_time_legs(patch, route, 0, tour->count);
    Timing timing = route->is_plain ? (Timing){route->busy_s, 0} : route_time(patch, route, NO_NODE, 0);
    route->duration_s = timing.duration_s;
    route->waiting_s = timing.waiting_s;
    patch->totals.total_s += route->duration_s;
}

static void find_pins(Patch *patch) {
    const Problem *problem = patch->problem;
    patch->pins = patch->pins ? patch->pins : NEW_ARRAY(Pin, problem->pin_count);
    patch->pin_count = 0;
    for (const Pin *pin = problem->pins; pin && pin < problem->pins + problem->pin_count; pin++) {
        Node first = patch->site_number[pin->site];
        for (Node site = first; first != NO_NODE && site < first + pin_site_count(problem, pin); site++) {
            int route = *patch_route_of(patch, site, pin->day);
            if (route == NO_ROUTE || (pin->sampler >= 0 && pin->sampler != patch->routes[route].problem_sampler))
                continue;
            patch->pins[patch->pin_count++] = (Pin){site, true, pin->day, pin->sampler, NO_DAY};
            patch->sites[site].is_pinned = true;
            break;
        }
    }
}

void patch_load(Patch *patch, const Plan *plan, const Partition *partition) {
    patch->totals = (Totals){0};
    for (int route = 0; route < patch->route_count; route++)
        for (int i = 1; i <= patch->routes[route].count; i++)
            *patch_route_of(patch, patch->routes[route].nodes[i], patch->routes[route].day) = NO_ROUTE;
    for (int route = 0; route < patch->route_count; route++)
        load_route(patch, route, &plan->tours[patch->routes[route].slot]);
    for (Node site = 0; site < patch->site_count; site++) {
        SiteState *state = &patch->sites[site];
        state->visited = partition->visited[patch->matrix.places.nodes[site]];
        state->shortfall = state->is_guest ? 0 : revisit_shortfall(&state->site->rule, &state->visited, patch->days);
        patch->totals.weighted_shortfall += (Cost)state->shortfall * state->priority;
    }
    find_pins(patch);
    ledger_load(patch, partition);
    patch_set_target(patch, patch->target_s, patch->excess_price);
}

void patch_set_target(Patch *patch, Cost target_s, Cost excess_price) {
    patch->target_s = target_s;
    patch->excess_price = excess_price;
    patch->totals.excess_s = 0;
    for (int route = 0; route < patch->route_count; route++)
        patch->totals.excess_s += patch_excess(patch, patch->routes[route].duration_s);
    offers_forget(patch);
}

void patch_store_route(const Patch *patch, const Route *route, Plan *plan) {
    Tour *tour = &plan->tours[route->slot];
    tour_assign(tour, route->nodes + 1, route->count);
    for (int i = 0; i < tour->count; i++)
        tour->sites[i] = patch->matrix.places.nodes[tour->sites[i]];
}

void patch_store(const Patch *patch, Plan *plan) {
    for (int route = 0; route < patch->route_count; route++)
        patch_store_route(patch, &patch->routes[route], plan);
}

void patch_free(Patch *patch) {
    if (!patch)
        return;
    for (int route = 0; route < patch->route_count; route++) {
        free(patch->routes[route].nodes);
        free(patch->routes[route].legs);
    }
    submatrix_release(&patch->matrix);
    journal_free(patch->journal);
    offer_cache_free(patch->offer_cache);
    clock_cache_free(patch->clocks);
    ledger_free(patch->ledger);
    free(patch->pins);
    void *arrays[] = {patch->sites,
                      patch->routes,
                      patch->short_from,
                      patch->short_to,
                      patch->day_starts,
                      patch->versions,
                      patch->route_of,
                      patch->previous_route,
                      patch->scratch[0].sites,
                      patch->scratch[1].sites,
                      patch->site_number,
                      patch->timed_sites.sites,
                      patch->timed_legs.sites};
    for (int i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    free(patch);
}
