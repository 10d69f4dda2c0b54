#include "solver/search/tidying.h"

#include "solver/model/travel.h"
#include "solver/ordering/ordering.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

typedef struct {
    const Problem *problem;
    DaySet *visited;
    DaySet *previous; /* by leader: the days on which a change would have a price */
    Tour trial;
} Tidying;

static bool take_trial_unless_longer(Tidying *tidying, int slot, Tour *tour) {
    const Tour *trial = &tidying->trial;
    if (tour_time(tidying->problem, slot, trial->sites, trial->count, NULL) >
        tour_time(tidying->problem, slot, tour->sites, tour->count, NULL))
        return false;
    tour_assign(tour, trial->sites, trial->count);
    return true;
}

static void drop_if_needless(Tidying *tidying, int slot, Tour *tour, int position) {
    const Problem *problem = tidying->problem;
    Node site = tour->sites[position], leader = problem_leader(problem, site);
    Day day = slot / problem->sampler_count;
    bool is_alone = (position == 0 || problem_leader(problem, tour->sites[position - 1]) != leader) &&
                    problem_stop_length(problem, tour->sites + position, tour->count - position) == 1;
    const RevisitRule *rule = &problem->sites[site].rule;
    DaySet without = tidying->visited[site];
    day_set_remove(&without, day);
    int shortfall = revisit_shortfall(rule, &without, problem->days);
    if ((is_alone && day_set_has(&tidying->previous[leader], day)) ||
        (shortfall > 0 && shortfall > revisit_shortfall(rule, &tidying->visited[site], problem->days)) ||
        pins_hold(problem, slot, site))
        return;
    tour_assign(&tidying->trial, tour->sites, tour->count);
    tour_remove(&tidying->trial, position);
    if (take_trial_unless_longer(tidying, slot, tour))
        tidying->visited[site] = without;
}

static void join_to_earlier(Tidying *tidying, int slot, Tour *tour, int position) {
    const Site *sites = tidying->problem->sites;
    Node site = tour->sites[position];
    int first = 0;
    while (sites[tour->sites[first]].leader != sites[site].leader)
        first++;
    if (first + problem_stop_length(tidying->problem, tour->sites + first, tour->count - first) > position)
        return;
    tour_assign(&tidying->trial, tour->sites, tour->count);
    tour_remove(&tidying->trial, position);
    tour_insert(&tidying->trial, first, site);
    take_trial_unless_longer(tidying, slot, tour);
}

static Seconds leg_of(const void *problem, Node from, Node to) {
    return travel_seconds(problem, from, to);
}

/* The search minds a lightly loaded sampler's time little, and may have left them a detour. */
static void straighten(Tidying *tidying, int slot, Tour *tour) {
    const Problem *problem = tidying->problem;
    TimedTour timed = {0};
    if (tour->count < 2 || tour_time(problem, slot, tour->sites, tour->count, &timed) == COST_NEVER)
        return;
    Node last = problem_slot_sampler(problem, slot)->end;
    for (int i = 0; i < timed.stop_count; i++)
        last = timed.stops[i].kind == STOP_LABORATORY ? timed.stops[i].node : last;
    free(timed.stops);
    Tour *trial = &tidying->trial;
    tour_assign(trial, tour->sites, tour->count);
    tour_insert(trial, 0, problem_start(problem, slot));
    tour_append(trial, last);
    ordering_improve((Legs){leg_of, problem}, trial->sites, tour->count);
    tour_remove(trial, 0);
    trial->count--;
    take_trial_unless_longer(tidying, slot, tour);
}

void plan_tidy(const Problem *problem, const Options *options, Plan *plan, const bool *frozen) {
    Tidying tidying = {problem, RAW_ARRAY(DaySet, problem->site_count), NEW_ARRAY(DaySet, problem->site_count), {0}};
    plan_visit_days(problem, plan, tidying.visited);
    for (int i = 0; options->change_cost_s > 0 && i < problem->previous_count; i++)
        if (problem->previous[i].site != NO_NODE)
            day_set_add(&tidying.previous[problem->previous[i].site], problem->previous[i].day);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        for (int position = tour->count - 1; position >= 0 && !(frozen && frozen[slot]); position--)
            drop_if_needless(&tidying, slot, tour, position);
        if (problem->balance_within >= 0 && !(frozen && frozen[slot]))
            straighten(&tidying, slot, tour);
        for (int position = 1; problem->has_duties && position < tour->count && !(frozen && frozen[slot]); position++)
            join_to_earlier(&tidying, slot, tour, position);
    }
    free(tidying.trial.sites);
    free(tidying.previous);
    free(tidying.visited);
}
