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
        visited[site] = (DaySet){{0}};
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        for (int i = 0; i < plan->tours[slot].count; i++)
            day_set_add(&visited[plan->tours[slot].sites[i]], slot / plan->sampler_count);
}

static bool plan_keeps(const Plan *plan, const PreviousVisit *visit) {
    for (int i = 0; visit->sampler >= 0 && i < plan_tour(plan, visit->day, visit->sampler)->count; i++)
        if (plan_tour(plan, visit->day, visit->sampler)->sites[i] == visit->site)
            return true;
    return false;
}

PlanScore plan_score(const Problem *problem, const Plan *plan) {
    PlanScore score = {0};
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        const Tour *tour = &plan->tours[slot];
        Cost duration = tour_time(problem, slot, tour->sites, tour->count, NULL);
        score.total_s += duration;
        score.longest_tour_s = GREATER(score.longest_tour_s, duration);
        score.visits += tour->count;
        for (int i = 0; i < tour->count; i++)
            score.site_service_s += problem->places[tour->sites[i]].service_s;
    }
    DaySet *visited = RAW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, plan, visited);
    for (Node site = 0; site < problem->site_count; site++) {
        Cost shortfall = revisit_shortfall(&problem->sites[site].rule, &visited[site], problem->days);
        score.shortfall += shortfall;
        score.weighted_shortfall += shortfall * problem->sites[site].priority;
    }
    free(visited);
    for (int i = 0; i < problem->previous_count; i++)
        score.changes += !plan_keeps(plan, &problem->previous[i]);
    return score;
}

static Cost objective_of(const Options *options, PlanScore score) {
    Cost time = options->objective == OBJECTIVE_LONGEST_TOUR ? score.longest_tour_s : score.total_s;
    return time + score.changes * options->change_cost_s;
}

bool plan_score_is_better(const Options *options, PlanScore a, PlanScore b) {
    if (a.weighted_shortfall != b.weighted_shortfall)
        return a.weighted_shortfall < b.weighted_shortfall;
    if (objective_of(options, a) != objective_of(options, b))
        return objective_of(options, a) < objective_of(options, b);
    return a.total_s < b.total_s;
}
