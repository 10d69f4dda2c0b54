#include "solver/search/cycle.h"

#include <stdlib.h>

#include "solver/model/travel.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/search/previous.h"

enum { LONGEST_CYCLED_GAP = 2 * CYCLE_DAYS - 1 };

/* The weekdays that are off more often than not. */
static bool *usual_days_off(const bool *off, int days) {
    if (!off)
        return NULL;
    int balance[7] = {0};
    for (Day day = 0; day < days; day++)
        balance[day % 7] += off[day] ? 1 : -1;
    bool *usual = NEW_ARRAY(bool, CYCLE_DAYS);
    for (Day day = 0; day < CYCLE_DAYS; day++)
        usual[day] = balance[day % 7] > 0;
    return usual;
}

static int usual_gap(const RevisitRule *rule, int days) {
    if (rule->off_season && 2 * day_set_count(rule->off_season, 0, days) > days)
        return MAX_DAYS;
    int even = rule->kind == REVISIT_GAP || (rule->kind == REVISIT_MIXED && rule->visits_per_period == 0)
                   ? rule->max_gap_days
                   : days / revisit_usual_visits(rule, days);
    return GREATER(rule->kind == REVISIT_MIXED ? LESSER(even, rule->max_gap_days) : even, 1);
}

Problem *cycle_problem_new(const Problem *problem) {
    Problem *cycle = NEW_ARRAY(Problem, 1);
    *cycle = *problem;
    cycle->days = CYCLE_DAYS;
    cycle->previous_count = cycle->dropped_days = 0;
    cycle->present = NULL;
    cycle->pin_count = 0;
    cycle->sites = NEW_ARRAY(Site, problem->site_count);
    cycle->samplers = NEW_ARRAY(Sampler, problem->sampler_count);
    for (Node site = 0; site < problem->site_count; site++) {
        Site *copy = &cycle->sites[site];
        *copy = problem->sites[site];
        copy->closed = usual_days_off(copy->closed, problem->days);
        int gap = usual_gap(&copy->rule, problem->days);
        /* A site that is seldom due needs no place in the cycle: it will find one afterwards. */
        copy->rule = (RevisitRule){.min_gap_days = copy->rule.min_gap_days == gap && CYCLE_DAYS % gap == 0 ? gap : 1,
                                   .last_visit = -1,
                                   .max_gap_days = gap,
                                   .wraps = gap <= LONGEST_CYCLED_GAP};
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        cycle->samplers[sampler] = problem->samplers[sampler];
        cycle->samplers[sampler].shifts =
            problem->samplers[sampler].has_weekday_shifts ? problem->samplers[sampler].shifts : NULL;
        cycle->samplers[sampler].week_done_s = cycle->samplers[sampler].recent_s =
            cycle->samplers[sampler].recent_available_s = 0;
        cycle->samplers[sampler].away = usual_days_off(problem->samplers[sampler].away, problem->days);
    }
    return cycle;
}

void cycle_problem_free(Problem *cycle) {
    for (Node site = 0; site < cycle->site_count; site++)
        free(cycle->sites[site].closed);
    for (int sampler = 0; sampler < cycle->sampler_count; sampler++)
        free(cycle->samplers[sampler].away);
    free(cycle->sites);
    free(cycle->samplers);
    free(cycle);
}

/* The nearest sampler who works that day and has no tour, or -1. */
static int find_stand_in(const Problem *problem, const Plan *plan, Day day, const Tour *tour) {
    int best = -1;
    Cost least = COST_NEVER;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        if (!problem_works(problem, sampler, day) || plan_tour(plan, day, sampler)->count > 0)
            continue;
        Cost time = travel_seconds(problem, problem_home(problem, sampler), tour->sites[0]);
        if (time < least) {
            least = time;
            best = sampler;
        }
    }
    return best;
}

Plan *cycle_repeat(const Problem *problem, const Plan *cycle) {
    Plan *plan = plan_new(problem);
    for (Day day = 0; day < problem->days; day++)
        for (int away = 0; away < 2; away++)
            for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
                const Tour *tour = plan_tour(cycle, day % CYCLE_DAYS, sampler);
                if (tour->count == 0 || problem_works(problem, sampler, day) == away)
                    continue;
                int driver = away ? find_stand_in(problem, plan, day, tour) : sampler;
                if (driver >= 0)
                    tour_assign(plan_tour(plan, day, driver), tour->sites, tour->count);
            }
    plan_drop_impossible(problem, plan);
    pins_place(problem, plan);
    return plan;
}
