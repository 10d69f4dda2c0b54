#include "solver/mending/holding.h"

#include <assert.h>

#include "solver/rules/pins.h"
#include "solver/rules/timing.h"
#include "solver/rules/today.h"
#include "solver/search/previous.h"

static bool keeps_every_visit(const Problem *problem, const Plan *plan) {
    int planned = 0, kept = 0;
    for (int i = 0; i < problem->previous_count; i++)
        if (problem->previous[i].day == 0)
            planned += __builtin_popcountll(problem->previous[i].duties);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        kept += plan_tour(plan, 0, sampler)->count;
    return kept == planned;
}

/* When the sampler is home; NO_TIME if they do not go out at all. */
static Cost return_time(const Problem *problem, const Plan *plan, int sampler) {
    const Tour *tour = plan_tour(plan, 0, sampler);
    TimedTour timed = {.return_s = problem->present->outings[sampler].home_s};
    tour_time(problem, problem_slot(problem, 0, sampler), tour->sites, tour->count, &timed);
    free(timed.stops);
    return timed.return_s;
}

static bool all_return_as_planned(const Problem *problem, const Plan *plan) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (return_time(problem, plan, sampler) != problem->present->outings[sampler].planned_return_s)
            return false;
    return true;
}

static bool keeps_every_pin(const Problem *problem, const Plan *plan) {
    for (int i = 0; i < problem->pin_count; i++)
        if (problem->pins[i].day == 0 && !pin_is_kept(problem, plan, &problem->pins[i]))
            return false;
    return true;
}

static bool anyone_could_go(const Problem *problem, Node site) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_works(problem, sampler, 0) &&
            tour_is_possible_alone(problem, problem_slot(problem, 0, sampler), site))
            return true;
    return false;
}

static bool leaves_out_a_needed_visit(const Problem *problem, const Plan *plan) {
    DaySet *visited = RAW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, plan, visited);
    bool leaves_out = false;
    for (Node site = 0; site < problem->site_count && !leaves_out; site++)
        leaves_out =
            !day_set_has(&visited[site], 0) && today_is_needed(problem, site) && anyone_could_go(problem, site);
    free(visited);
    return leaves_out;
}

bool today_holds(const Problem *problem) {
    assert(problem->present);
    Plan *plan = previous_plan(problem);
    bool holds = keeps_every_visit(problem, plan) && all_return_as_planned(problem, plan) &&
                 keeps_every_pin(problem, plan) && !leaves_out_a_needed_visit(problem, plan);
    plan_free(plan);
    return holds;
}
