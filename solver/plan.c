#include "solver/plan.h"

#include <stdlib.h>

#include "solver/revisit.h"
#include "solver/timing.h"

void tour_insert(Tour *tour, int position, Node site) {
    RESERVE(tour->sites, tour->capacity, tour->count + 1);
    COPY_ARRAY(tour->sites + position + 1, tour->sites + position, tour->count - position);
    tour->sites[position] = site;
    tour->count++;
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

void plan_free(Plan *plan) {
    if (!plan)
        return;
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        free(plan->tours[slot].sites);
    free(plan->tours);
    free(plan);
}

PlanScore plan_score(const Problem *problem, const Plan *plan) {
    PlanScore score = {0};
    DaySet *visited = NEW_ARRAY(DaySet, problem->site_count);
    for (Day day = 0; day < plan->days; day++)
        for (int sampler = 0; sampler < plan->sampler_count; sampler++) {
            const Tour *tour = plan_tour(plan, day, sampler);
            score.total_s += tour_time(problem, sampler, tour->sites, tour->count, NULL);
            for (int i = 0; i < tour->count; i++)
                day_set_add(&visited[tour->sites[i]], day);
        }
    for (Node site = 0; site < problem->site_count; site++) {
        Cost shortfall = revisit_shortfall(&problem->sites[site].rule, &visited[site], problem->days);
        score.shortfall += shortfall;
        score.weighted_shortfall += shortfall * problem->sites[site].priority;
    }
    free(visited);
    return score;
}

bool plan_score_is_better(PlanScore a, PlanScore b) {
    if (a.weighted_shortfall != b.weighted_shortfall)
        return a.weighted_shortfall < b.weighted_shortfall;
    return a.total_s < b.total_s;
}
