#include "solver/mending/holding.h"

#include "solver/rules/pins.h"
#include "solver/rules/timing.h"
#include "solver/rules/today.h"
#include "solver/search/previous.h"

static bool returns_as_planned(const Problem *problem, const Tour *tour, int sampler) {
    TimedTour timed = {.return_s = NO_TIME};
    tour_time(problem, sampler, tour->sites, tour->count, &timed);
    free(timed.stops);
    const Outing *outing = &problem->present->outings[sampler];
    return outing->planned_return_s == (timed.return_s != NO_TIME ? timed.return_s : outing->home_s);
}

static bool anyone_could_go(const Problem *problem, Node site) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_works(problem, sampler, 0) && tour_time(problem, sampler, &site, 1, NULL) < COST_NEVER)
            return true;
    return false;
}

bool today_holds(const Problem *problem) {
    Plan *plan = previous_plan(problem);
    int lost = 0;
    for (int i = 0; i < problem->previous_count; i++)
        lost += problem->previous[i].day == 0 ? __builtin_popcountll(problem->previous[i].duties) : 0;
    bool holds = true;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        lost -= plan->tours[sampler].count;
        holds &= returns_as_planned(problem, &plan->tours[sampler], sampler);
    }
    for (int i = 0; i < problem->pin_count; i++)
        holds &= problem->pins[i].day > 0 || pin_is_kept(problem, plan, &problem->pins[i]);
    DaySet *visited = RAW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, plan, visited);
    for (Node site = 0; site < problem->site_count && holds; site++)
        holds = day_set_has(&visited[site], 0) || !today_is_needed(problem, site) || !anyone_could_go(problem, site);
    free(visited);
    plan_free(plan);
    return holds && lost == 0;
}
