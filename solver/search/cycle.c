#include "solver/search/cycle.h"

#include <stdlib.h>

#include "solver/model/travel.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/search/previous.h"

enum { WEEK = 7, FORTNIGHT = 14, FOUR_WEEKS = 28 };
/* With fewer, two months are searched well enough as they are. */
enum { MANY_VISITS = 4000 };

/* The weekdays that are off more often than not. */
static bool *usual_days_off(const bool *off, int days, int length) {
    if (!off)
        return NULL;
    int balance[7] = {0};
    for (Day day = 0; day < days; day++)
        balance[day % 7] += off[day] ? 1 : -1;
    bool *usual = NEW_ARRAY(bool, length);
    for (Day day = 0; day < length; day++)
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

/* A site that is seldom due needs no place in the cycle: it will find one afterwards. */
static bool is_cycled(int gap, int length) {
    return gap < 2 * length;
}

static bool is_worth_planning(const Problem *problem, int length) {
    double cycled = 0;
    for (Node site = 0; site < problem->site_count; site++)
        if (is_cycled(usual_gap(&problem->sites[site].rule, problem->days), length))
            cycled += revisit_usual_visits(&problem->sites[site].rule, problem->days);
    return 3 * cycled > problem_usual_visits(problem);
}

Cycles cycles_for(const Problem *problem) {
    int longest = problem->days >= 3 * FOUR_WEEKS ? FOUR_WEEKS : FORTNIGHT;
    Cycles cycles = {0};
    if (longest == FORTNIGHT && (problem->days < 4 * FORTNIGHT || problem_usual_visits(problem) < MANY_VISITS))
        return cycles;
    /* A cycle that is repeated many times repays being planned from nothing. */
    if (problem->days < 6 * FOUR_WEEKS && is_worth_planning(problem, WEEK))
        cycles.lengths[cycles.count++] = WEEK;
    if (is_worth_planning(problem, longest))
        cycles.lengths[cycles.count++] = longest;
    return cycles;
}

Problem *cycle_problem_new(const Problem *problem, int length) {
    Problem *cycle = NEW_ARRAY(Problem, 1);
    *cycle = *problem;
    cycle->days = length;
    cycle->previous_count = cycle->dropped_days = 0;
    cycle->present = NULL;
    cycle->pin_count = 0;
    cycle->sites = NEW_ARRAY(Site, problem->site_count);
    cycle->samplers = NEW_ARRAY(Sampler, problem->sampler_count);
    for (Node site = 0; site < problem->site_count; site++) {
        Site *copy = &cycle->sites[site];
        *copy = problem->sites[site];
        copy->closed = usual_days_off(copy->closed, problem->days, length);
        int gap = usual_gap(&copy->rule, problem->days);
        copy->rule = (RevisitRule){.min_gap_days = copy->rule.min_gap_days == gap && length % gap == 0 ? gap : 1,
                                   .last_visit = -1,
                                   .max_gap_days = gap,
                                   .wraps = is_cycled(gap, length)};
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        cycle->samplers[sampler] = problem->samplers[sampler];
        cycle->samplers[sampler].shifts =
            problem->samplers[sampler].has_weekday_shifts ? problem->samplers[sampler].shifts : NULL;
        cycle->samplers[sampler].week_done_s = cycle->samplers[sampler].recent_s =
            cycle->samplers[sampler].recent_available_s = 0;
        cycle->samplers[sampler].away = usual_days_off(problem->samplers[sampler].away, problem->days, length);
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
                const Tour *tour = plan_tour(cycle, day % cycle->days, sampler);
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
