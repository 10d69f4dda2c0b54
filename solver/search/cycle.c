#include "solver/search/cycle.h"

#include <assert.h>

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
    int off_by[7] = {0};
    for (Day day = 0; day < days; day++)
        off_by[day % 7] += off[day] ? 1 : -1;
    bool *usual = NEW_ARRAY(bool, length);
    for (Day day = 0; day < length; day++)
        usual[day] = off_by[day % 7] > 0;
    return usual;
}

/* The days from one visit to the next, were they evenly spread. */
static int usual_gap(const RevisitRule *rule, int days) {
    if (rule->off_season && 2 * day_set_count(rule->off_season, 0, days) > days)
        return MAX_DAYS;
    bool has_gap = rule->kind == REVISIT_GAP || rule->kind == REVISIT_MIXED;
    if (has_gap && rule->visits_per_period == 0)
        return rule->max_gap_days;
    int gap = days / revisit_usual_visits(rule, days);
    if (has_gap)
        gap = LESSER(gap, rule->max_gap_days);
    return GREATER(gap, 1);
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

static Site site_in_cycle(Site site, int days, int length) {
    int gap = usual_gap(&site.rule, days);
    bool is_exact = site.rule.min_gap_days == gap && length % gap == 0;
    site.closed = usual_days_off(site.closed, days, length);
    site.rule = (RevisitRule){.kind = REVISIT_GAP,
                              .min_gap_days = is_exact ? gap : 1,
                              .last_visit = -1,
                              .max_gap_days = gap,
                              .wraps = is_cycled(gap, length)};
    return site;
}

/* A cycle has no past. */
static Sampler sampler_in_cycle(Sampler sampler, int days, int length) {
    if (!sampler.has_weekday_shifts)
        sampler.shifts = NULL;
    sampler.week_done_s = 0;
    sampler.recent_s = 0;
    sampler.recent_available_s = 0;
    sampler.away = usual_days_off(sampler.away, days, length);
    return sampler;
}

Problem *cycle_problem_new(const Problem *problem, int length) {
    assert(length % WEEK == 0 && length <= problem->days);
    Problem *cycle = NEW_ARRAY(Problem, 1);
    *cycle = *problem;
    cycle->days = length;
    cycle->dropped_days = 0;
    cycle->previous_count = 0;
    cycle->present = NULL;
    cycle->pin_count = 0;
    cycle->sites = NEW_ARRAY(Site, problem->site_count);
    for (Node site = 0; site < problem->site_count; site++)
        cycle->sites[site] = site_in_cycle(problem->sites[site], problem->days, length);
    cycle->samplers = NEW_ARRAY(Sampler, problem->sampler_count);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        cycle->samplers[sampler] = sampler_in_cycle(problem->samplers[sampler], problem->days, length);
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
static int find_substitute(const Problem *problem, const Plan *plan, Day day, const Tour *tour) {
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

/* Those who work keep their own tours, and then those who are free take the tours of those who are away. */
static void repeat_day(const Problem *problem, const Plan *cycle, Plan *plan, Day day) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        const Tour *tour = plan_tour(cycle, day % cycle->days, sampler);
        if (problem_works(problem, sampler, day))
            tour_assign(plan_tour(plan, day, sampler), tour->sites, tour->count);
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        const Tour *tour = plan_tour(cycle, day % cycle->days, sampler);
        if (tour->count == 0 || problem_works(problem, sampler, day))
            continue;
        int substitute = find_substitute(problem, plan, day, tour);
        if (substitute >= 0)
            tour_assign(plan_tour(plan, day, substitute), tour->sites, tour->count);
    }
}

Plan *cycle_repeat(const Problem *problem, const Plan *cycle) {
    Plan *plan = plan_new(problem);
    for (Day day = 0; day < problem->days; day++)
        repeat_day(problem, cycle, plan, day);
    plan_drop_impossible(problem, plan);
    pins_place(problem, plan);
    return plan;
}
