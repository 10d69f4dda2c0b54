#include "solver/rules/score.h"

#include <stdlib.h>

#include "solver/rules/loads.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

/* Above all the other shortfall that a problem can have. */
#define PIN_WEIGHT ((Cost)1 << 36)

static bool plan_keeps(const Problem *problem, const Plan *plan, const PreviousVisit *visit) {
    for (int i = 0; visit->sampler >= 0 && i < plan_tour(plan, visit->day, visit->sampler)->count; i++)
        if (problem_leader(problem, plan_tour(plan, visit->day, visit->sampler)->sites[i]) == visit->site)
            return true;
    return false;
}

PlanScore plan_score(const Problem *problem, const Plan *plan) {
    PlanScore score = {0};
    Cost working_s[2 * MAX_SAMPLERS] = {0};
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        const Tour *tour = &plan->tours[slot];
        Cost duration = tour_time(problem, slot, tour->sites, tour->count, NULL);
        score.total_s += duration;
        working_s[loads_account(problem, slot % plan->sampler_count, slot / plan->sampler_count)] += duration;
        score.longest_tour_s = GREATER(score.longest_tour_s, duration);
        for (int i = 0; i < tour->count; i++)
            score.site_service_s += problem->places[tour->sites[i]].service_s;
        for (int i = 0; i < tour->count; i += problem_stop_length(problem, tour->sites + i, tour->count - i)) {
            score.visits++;
            score.site_service_s += problem->has_duties ? problem->sites[tour->sites[i]].on_site_s : 0;
        }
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
        score.changes += !plan_keeps(problem, plan, &problem->previous[i]);
    for (int i = 0; i < problem->pin_count; i++) {
        bool is_broken = !pin_is_kept(problem, plan, &problem->pins[i]);
        score.shortfall += is_broken;
        score.weighted_shortfall += is_broken * PIN_WEIGHT;
    }
    score.imbalance_s = problem->balance_within >= 0 ? loads_imbalance(problem, working_s) : 0;
    return score;
}

static Cost objective_of(const Options *options, PlanScore score) {
    Cost time = options->objective == OBJECTIVE_LONGEST_TOUR ? score.longest_tour_s : score.total_s;
    return time + score.imbalance_s + score.changes * options->change_cost_s;
}

bool plan_score_is_better(const Options *options, PlanScore a, PlanScore b) {
    if (a.weighted_shortfall != b.weighted_shortfall)
        return a.weighted_shortfall < b.weighted_shortfall;
    if (objective_of(options, a) != objective_of(options, b))
        return objective_of(options, a) < objective_of(options, b);
    return a.total_s < b.total_s;
}
