#include "solver/search/tidying.h"

#include "solver/model/travel.h"
#include "solver/ordering/ordering.h"
#include "solver/rules/loads.h"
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
    if (tour_evaluate_in(tidying->problem, slot, trial).duration_s >
        tour_evaluate_in(tidying->problem, slot, tour).duration_s)
        return false;
    tour_assign(tour, trial->sites, trial->count);
    return true;
}

static bool is_a_stop_by_itself(const Problem *problem, const Tour *tour, int position) {
    Node leader = problem_leader(problem, tour->sites[position]);
    if (position > 0 && problem_leader(problem, tour->sites[position - 1]) == leader)
        return false;
    return problem_stop_length(problem, tour->sites + position, tour->count - position) == 1;
}

static bool rule_needs_visit(const Tidying *tidying, Node site, Day day) {
    const Problem *problem = tidying->problem;
    const RevisitRule *rule = &problem->sites[site].rule;
    DaySet without = tidying->visited[site];
    day_set_remove(&without, day);
    int shortfall = revisit_shortfall(rule, &without, problem->days);
    return shortfall > 0 && shortfall > revisit_shortfall(rule, &tidying->visited[site], problem->days);
}

static void drop_if_needless(Tidying *tidying, int slot, Tour *tour, int position) {
    const Problem *problem = tidying->problem;
    Node site = tour->sites[position];
    Day day = problem_slot_day(problem, slot);
    bool would_be_a_change = day_set_has(&tidying->previous[problem_leader(problem, site)], day) &&
                             is_a_stop_by_itself(problem, tour, position);
    if (would_be_a_change || rule_needs_visit(tidying, site, day) || pins_hold(problem, slot, site))
        return;
    tour_assign(&tidying->trial, tour->sites, tour->count);
    tour_remove(&tidying->trial, position);
    if (take_trial_unless_longer(tidying, slot, tour))
        day_set_remove(&tidying->visited[site], day);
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
        if (timed.stops[i].kind == STOP_LABORATORY)
            last = timed.stops[i].node;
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

static void tidy_tour(Tidying *tidying, int slot, Tour *tour) {
    for (int position = tour->count - 1; position >= 0; position--)
        drop_if_needless(tidying, slot, tour, position);
    if (loads_are_balanced(tidying->problem))
        straighten(tidying, slot, tour);
    if (tidying->problem->has_duties)
        for (int position = 1; position < tour->count; position++)
            join_to_earlier(tidying, slot, tour, position);
}

static void mark_previous_days(Tidying *tidying) {
    const Problem *problem = tidying->problem;
    for (int i = 0; i < problem->previous_count; i++)
        if (problem->previous[i].site != NO_NODE)
            day_set_add(&tidying->previous[problem->previous[i].site], problem->previous[i].day);
}

void plan_tidy(const Problem *problem, const Options *options, Plan *plan, const bool *frozen) {
    Tidying tidying = {.problem = problem,
                       .visited = RAW_ARRAY(DaySet, problem->site_count),
                       .previous = NEW_ARRAY(DaySet, problem->site_count)};
    plan_visit_days(problem, plan, tidying.visited);
    if (options->change_cost_s > 0)
        mark_previous_days(&tidying);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        if (!frozen || !frozen[slot])
            tidy_tour(&tidying, slot, &plan->tours[slot]);
    free(tidying.trial.sites);
    free(tidying.previous);
    free(tidying.visited);
}
