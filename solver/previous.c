#include "solver/previous.h"

#include <stdlib.h>

#include "solver/day_set.h"
#include "solver/timing.h"

static bool is_possible(const Problem *problem, int sampler, const Tour *tour) {
    return tour_fits(problem, sampler, tour_time(problem, sampler, tour->sites, tour->count, NULL));
}

/* Keeps each stop in turn that leaves the tour possible. */
static void shorten(const Problem *problem, int sampler, Tour *tour) {
    int count = tour->count;
    tour->count = 0;
    for (int i = 0; i < count; i++) {
        tour->sites[tour->count++] = tour->sites[i];
        if (!is_possible(problem, sampler, tour))
            tour->count--;
    }
}

void plan_drop_impossible(const Problem *problem, Plan *plan) {
    DaySet *visited = NEW_ARRAY(DaySet, problem->site_count);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        Day day = slot / plan->sampler_count;
        int sampler = slot % plan->sampler_count, count = problem_works(problem, sampler, day) ? tour->count : 0;
        tour->count = 0;
        for (int i = 0; i < count; i++) {
            Node site = tour->sites[i];
            if (!problem_is_open(problem, site, day) || day_set_has(&visited[site], day))
                continue;
            day_set_add(&visited[site], day);
            tour->sites[tour->count++] = site;
        }
        if (!is_possible(problem, sampler, tour))
            shorten(problem, sampler, tour);
    }
    free(visited);
}

Plan *previous_plan(const Problem *problem) {
    Plan *plan = plan_new(problem);
    for (int i = 0; i < problem->previous_count; i++) {
        const PreviousVisit *visit = &problem->previous[i];
        if (visit->site != NO_NODE && visit->sampler >= 0)
            tour_append(plan_tour(plan, visit->day, visit->sampler), visit->site);
    }
    plan_drop_impossible(problem, plan);
    return plan;
}
