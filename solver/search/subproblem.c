#include "solver/search/subproblem.h"

#include "solver/rules/timing.h"
#include "solver/search/nearness.h"

/* Somebody who has been out starts elsewhere on that day, and so is a second sampler to the submatrix. */
enum { FROM_HOME, FROM_OUTING, START_KINDS };

/* Returns how many samplers the routes have, and writes one slot of each. */
static int list_routes(Subproblem *sub, const Partition *partition, int *sampler_slots) {
    const Problem *problem = sub->problem;
    int local_numbers[START_KINDS][MAX_SAMPLERS];
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        local_numbers[FROM_HOME][sampler] = local_numbers[FROM_OUTING][sampler] = -1;
    int sampler_count = 0, capacity = 0;
    for (Day day = 0; day < sub->days; day++) {
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            int slot = problem_slot(problem, day, sampler);
            if (partition->slot_region[slot] != sub->region)
                continue;
            int *local = &local_numbers[problem_outing(problem, slot) ? FROM_OUTING : FROM_HOME][sampler];
            if (*local < 0) {
                *local = sampler_count++;
                sampler_slots[*local] = slot;
            }
            RESERVE(sub->route_slots, capacity, sub->route_count + 1);
            sub->route_slots[sub->route_count++] = (RouteSlot){slot, *local};
        }
        sub->day_starts[day + 1] = sub->route_count;
    }
    return sampler_count;
}

/* Numbers the sites, each with the other duties of its location. Near sites get near numbers, so that they share blocks
 * and lines of the processor's cache. */
static void number_by_place(Subproblem *sub, Tour *sites, Tour *numbered) {
    nearness_sort(sub->problem, sites->sites, sites->count, LANE_COUNT);
    for (int i = 0; i < sites->count; i++) {
        if (sub->site_number[sites->sites[i]] != NO_NODE)
            continue;
        const Site *site = &sub->problem->sites[sites->sites[i]];
        for (Node duty = site->leader; duty < site->leader + GREATER(site->duty_count, 1); duty++) {
            sub->site_number[duty] = numbered->count;
            tour_append(numbered, duty);
        }
    }
}

/* Returns the problem's number of each site. */
static Tour number_sites(Subproblem *sub, const Partition *partition, const Plan *plan) {
    bool *is_in_routes = NEW_ARRAY(bool, sub->problem->site_count);
    for (int route = 0; route < sub->route_count; route++) {
        const Tour *tour = &plan->tours[sub->route_slots[route].slot];
        for (int i = 0; i < tour->count; i++)
            is_in_routes[tour->sites[i]] = true;
    }
    Tour own = {0}, others = {0}, numbered = {0};
    for (Node site = 0; site < sub->problem->site_count; site++) {
        sub->site_number[site] = NO_NODE;
        if (partition->site_region[site] == sub->region)
            tour_append(&own, site);
        else if (is_in_routes[site])
            tour_append(&others, site);
    }
    number_by_place(sub, &own, &numbered);
    sub->own_count = numbered.count;
    number_by_place(sub, &others, &numbered);
    sub->site_count = numbered.count;
    free(is_in_routes);
    free(own.sites);
    free(others.sites);
    return numbered;
}

static LocalSite local_site(const Subproblem *sub, Node site) {
    Node node = subproblem_node(sub, site);
    const Site *rules = &sub->problem->sites[node];
    return (LocalSite){.rules = rules,
                       .service_s = sub->problem->places[node].service_s,
                       .demand = rules->demand,
                       .priority = rules->priority,
                       .leader = sub->site_number[rules->leader],
                       .duty_count = GREATER(rules->duty_count, 1),
                       .has_fixed_days = site >= sub->own_count,
                       .bars_some = rules->barred != NULL};
}

int *subproblem_new_route_table(const Subproblem *sub) {
    int64_t cells = (int64_t)sub->site_count * sub->days;
    int *table = RAW_ARRAY(int, cells);
    for (int64_t i = 0; i < cells; i++)
        table[i] = NO_ROUTE;
    return table;
}

static int find_route(const Subproblem *sub, Day day, int sampler) {
    for (int route = sub->day_starts[day]; route < sub->day_starts[day + 1]; route++)
        if (sub->route_slots[route].slot == problem_slot(sub->problem, day, sampler))
            return route;
    return NO_ROUTE;
}

static void mark_previous_visit(Subproblem *sub, const PreviousVisit *visit) {
    if (visit->site == NO_NODE || visit->sampler < 0 || sub->site_number[visit->site] == NO_NODE)
        return;
    int route = find_route(sub, visit->day, visit->sampler);
    if (route == NO_ROUTE)
        return;
    Node leader = sub->site_number[visit->site];
    for (int duty = 0; duty < sub->sites[leader].duty_count; duty++) {
        sub->sites[leader + duty].has_previous = true;
        if (visit->duties & (DutySet)1 << duty)
            sub->previous_route[(int64_t)(leader + duty) * sub->days + visit->day] = route;
    }
}

/* Somebody who is under way drives home even with no more stops. */
static void find_idle_legs(Subproblem *sub, const int *sampler_slots) {
    for (int sampler = 0; sampler < sub->matrix.sampler_count; sampler++) {
        TourEval idle = tour_evaluate_in(sub->problem, sampler_slots[sampler], &(Tour){0});
        sub->matrix.idle_legs[sampler] = (Seconds)LESSER(idle.duration_s - idle.waiting_s, MAX_LEG_S);
    }
}

void subproblem_init(Subproblem *sub, const Partition *partition, int region, const Plan *plan, bool prices_changes) {
    assert(region >= 0 && region < partition->region_count);
    const Problem *problem = partition->problem;
    *sub = (Subproblem){.problem = problem,
                        .region = region,
                        .days = problem->days,
                        .day_starts = NEW_ARRAY(int, problem->days + 1),
                        .site_number = NEW_ARRAY(Node, problem->site_count)};
    int sampler_slots[START_KINDS * MAX_SAMPLERS] = {0};
    int sampler_count = list_routes(sub, partition, sampler_slots);
    Tour nodes = number_sites(sub, partition, plan);
    submatrix_init(&sub->matrix, problem, nodes.sites, nodes.count, sampler_slots, sampler_count);
    free(nodes.sites);
    find_idle_legs(sub, sampler_slots);
    sub->short_from = NEW_ARRAY(const uint16_t *, sub->matrix.width);
    sub->short_to = NEW_ARRAY(const uint16_t *, sub->matrix.width);
    sub->sites = NEW_ARRAY(LocalSite, sub->site_count);
    for (Node site = 0; site < sub->site_count; site++)
        sub->sites[site] = local_site(sub, site);
    if (!prices_changes || problem->previous_count == 0)
        return;
    sub->previous_route = subproblem_new_route_table(sub);
    for (int i = 0; i < problem->previous_count; i++)
        mark_previous_visit(sub, &problem->previous[i]);
}

void subproblem_release(Subproblem *sub) {
    submatrix_release(&sub->matrix);
    free(sub->sites);
    free(sub->site_number);
    free(sub->route_slots);
    free(sub->day_starts);
    free(sub->previous_route);
    free(sub->short_from);
    free(sub->short_to);
}
