#include "solver/model/plan.h"

#include <stdlib.h>

void tour_insert(Tour *tour, int position, Node site) {
    RESERVE(tour->sites, tour->capacity, tour->count + 1);
    COPY_ARRAY(tour->sites + position + 1, tour->sites + position, tour->count - position);
    tour->sites[position] = site;
    tour->count++;
}

void tour_append(Tour *tour, Node site) {
    tour_insert(tour, tour->count, site);
}

void tour_remove(Tour *tour, int position) {
    tour->count--;
    COPY_ARRAY(tour->sites + position, tour->sites + position + 1, tour->count - position);
}

void tour_assign(Tour *tour, const Node *sites, int count) {
    RESERVE(tour->sites, tour->capacity, count);
    COPY_ARRAY(tour->sites, sites, count);
    tour->count = count;
}

Plan *plan_new(const Problem *problem) {
    Plan *plan = NEW_ARRAY(Plan, 1);
    *plan =
        (Plan){problem->days, problem->sampler_count, NEW_ARRAY(Tour, (int64_t)problem->days * problem->sampler_count)};
    return plan;
}

void plan_assign(Plan *plan, const Plan *source) {
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        tour_assign(&plan->tours[slot], source->tours[slot].sites, source->tours[slot].count);
}

void plan_truncate(Plan *plan, int days) {
    for (int slot = days * plan->sampler_count; slot < plan->days * plan->sampler_count; slot++)
        free(plan->tours[slot].sites);
    plan->days = days;
}

void plan_free(Plan *plan) {
    if (!plan)
        return;
    plan_truncate(plan, 0);
    free(plan->tours);
    free(plan);
}

void plan_visit_days(const Problem *problem, const Plan *plan, DaySet *visited) {
    for (Node site = 0; site < problem->site_count; site++)
        visited[site] = (DaySet){{problem_is_done_today(problem, site)}};
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        for (int i = 0; i < plan->tours[slot].count; i++)
            day_set_add(&visited[plan->tours[slot].sites[i]], slot / plan->sampler_count);
}
