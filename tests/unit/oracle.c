#include "tests/unit/oracle.h"

#include <stdlib.h>

#include "solver/model/travel.h"
#include "solver/ordering/ordering.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"

enum { MOST_SITES = 16, MOST_DAYS = 10, MOST_SAMPLERS = 3 };

typedef struct {
    Node sites[MOST_SITES];
    int count;
} Route;

typedef struct {
    Route routes[MOST_DAYS][MOST_SAMPLERS];
    Day first[MOST_SITES], last[MOST_SITES]; /* each site's candidate days */
    bool optional[MOST_SITES];
    int depth;
} State;

typedef struct {
    double score;
    int rank, sampler;
    Node site;
    Day day;
} Choice;

typedef struct {
    const Problem *problem;
    const Options *options;
    State deepest;
    int64_t undos;
    bool out_of_budget, has_tour_rules;
} Oracle;

typedef struct {
    const Problem *problem;
    int sampler;
} SamplerLegs;

static Cost duration(const Oracle *oracle, int slot, const Route *route) {
    return tour_time(oracle->problem, slot, route->sites, route->count, NULL);
}

static Seconds leg(const void *context, Node from, Node to) {
    const SamplerLegs *legs = context;
    const Problem *problem = legs->problem;
    Node home = problem->samplers[legs->sampler].end;
    if (to != NO_NODE || problem->laboratory_count == 0)
        return travel_by_definition(problem, from, to != NO_NODE ? to : home);
    Cost best = NO_ROAD;
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node lab = problem_laboratory(problem, i);
        if (problem_may_use(problem, legs->sampler, lab))
            best = LESSER(best, (Cost)travel_by_definition(problem, from, lab) + problem->places[lab].service_s +
                                    travel_by_definition(problem, lab, home));
    }
    return (Seconds)best;
}

static void reorder(const Oracle *oracle, int slot, Route *route) {
    int sampler = slot % oracle->problem->sampler_count;
    Node path[MOST_SITES + 2] = {problem_home(oracle->problem, sampler)};
    COPY_ARRAY(path + 1, route->sites, route->count);
    path[route->count + 1] = NO_NODE;
    ordering_improve((Legs){leg, &(SamplerLegs){oracle->problem, sampler}}, path, route->count);
    if (tour_time(oracle->problem, slot, path + 1, route->count, NULL) <= duration(oracle, slot, route))
        COPY_ARRAY(route->sites, path + 1, route->count);
}

/* The order in which a set starts to be re-optimised may pass the limit. */
static Cost length(const Oracle *oracle, int slot, const Route *route) {
    TourQuery query = {oracle->problem, slot, route->sites,
                       route->count,    NULL, oracle->has_tour_rules ? 0 : WAIVE_LIMIT};
    return tour_evaluate(&query, NULL).duration_s;
}

static Route with_site_at(const Route *route, Node site, int position) {
    Route longer = {.count = route->count + 1};
    for (int i = 0; i < longer.count; i++)
        longer.sites[i] = i == position ? site : route->sites[i - (i > position)];
    return longer;
}

/* Returns whether the site fits, and the route with it. */
static bool expand(const Oracle *oracle, int slot, const Route *route, Node site, Route *best) {
    const Problem *problem = oracle->problem;
    *best = with_site_at(route, site, 0);
    for (int position = 1; position <= route->count; position++) {
        Route other = with_site_at(route, site, position);
        if (length(oracle, slot, &other) < length(oracle, slot, best))
            *best = other;
    }
    if (oracle->options->algorithm == ALGORITHM_GPMSAM) {
        if (!problem->has_clock_rules &&
            duration(oracle, slot, route) + problem->places[site].service_s > tour_limit(problem, slot))
            return false;
        if (duration(oracle, slot, best) == COST_NEVER)
            reorder(oracle, slot, best);
    }
    return duration(oracle, slot, best) < COST_NEVER;
}

/* The set's average length, times its number of sites. */
static double scaled_average(const Problem *problem, int sampler, const Route *route) {
    Cost sum = 0;
    for (int i = 0; i < route->count; i++) {
        Node site = route->sites[i], home = problem_home(problem, sampler);
        sum += (Cost)travel_by_definition(problem, home, site) + travel_by_definition(problem, site, home);
        sum += (Cost)problem->places[site].service_s * route->count;
        for (int j = 0; j < route->count; j++)
            sum += i == j ? 0 : travel_by_definition(problem, site, route->sites[j]);
    }
    return (double)sum;
}

static double score(const Oracle *oracle, int slot, const Route *before, const Route *after) {
    int sampler = slot % oracle->problem->sampler_count;
    if (oracle->options->algorithm == ALGORITHM_EMSAM)
        return (double)(duration(oracle, slot, after) - duration(oracle, slot, before));
    double grown = scaled_average(oracle->problem, sampler, after);
    if (oracle->options->metric == METRIC_SUBGRAPH_COST || before->count == 0)
        return grown / after->count;
    return (grown * before->count - scaled_average(oracle->problem, sampler, before) * after->count) /
           (before->count * after->count);
}

static bool fits(const Oracle *oracle, const State *state, Node site, Day day, int sampler, Route *expanded) {
    return problem_is_open(oracle->problem, site, day) && problem_works(oracle->problem, sampler, day) &&
           expand(oracle, problem_slot(oracle->problem, day, sampler), &state->routes[day][sampler], site, expanded);
}

static Day first_day_with_room(const Oracle *oracle, const State *state, Node site, Day from) {
    Route expanded;
    for (Day day = from; day < oracle->problem->days; day++)
        for (int sampler = 0; sampler < oracle->problem->sampler_count; sampler++)
            if (fits(oracle, state, site, day, sampler, &expanded))
                return day;
    return oracle->problem->days;
}

static void set_latest(const Oracle *oracle, State *state, Node site, Day latest) {
    static const State empty;
    int days = oracle->problem->days;
    const RevisitRule *rule = &oracle->problem->sites[site].rule;
    Day deadline = revisit_next_due(rule, latest);
    state->first[site] = deadline < days ? revisit_next_allowed(rule, latest) : days;
    Day possible = first_day_with_room(oracle, &empty, site, state->first[site]);
    state->optional[site] = possible == days;
    state->last[site] = possible == days ? LESSER(deadline, days - 1) : GREATER(deadline, possible);
}

static int compare_choices(const void *left, const void *right) {
    const Choice *a = left, *b = right;
    if (a->rank != b->rank)
        return b->rank - a->rank;
    if (a->score != b->score)
        return a->score < b->score ? -1 : 1;
    return a->site != b->site ? a->site - b->site : a->day != b->day ? b->day - a->day : a->sampler - b->sampler;
}

static int list_choices(const Oracle *oracle, const State *state, bool by_priority, Choice *choices) {
    int count = 0;
    Route expanded;
    for (Node site = 0; site < oracle->problem->site_count; site++)
        for (Day day = state->first[site]; day <= state->last[site]; day++)
            for (int sampler = 0; sampler < oracle->problem->sampler_count; sampler++)
                if (fits(oracle, state, site, day, sampler, &expanded))
                    choices[count++] =
                        (Choice){score(oracle, problem_slot(oracle->problem, day, sampler),
                                       &state->routes[day][sampler], &expanded),
                                 by_priority ? oracle->problem->sites[site].priority : 0, sampler, site, day};
    qsort(choices, (size_t)count, sizeof *choices, compare_choices);
    return count;
}

static void take(const Oracle *oracle, State *state, Choice choice) {
    Route expanded;
    fits(oracle, state, choice.site, choice.day, choice.sampler, &expanded);
    state->routes[choice.day][choice.sampler] = expanded;
    set_latest(oracle, state, choice.site, choice.day);
    state->depth++;
}

static bool is_stuck(const Oracle *oracle, const State *state, Node site) {
    return !state->optional[site] && first_day_with_room(oracle, state, site, state->first[site]) > state->last[site];
}

static bool search(Oracle *oracle, const State *state) {
    if (state->depth > oracle->deepest.depth)
        oracle->deepest = *state;
    for (Node site = 0; site < oracle->problem->site_count; site++)
        if (is_stuck(oracle, state, site))
            return false;
    Choice choices[MOST_SITES * MOST_DAYS * MOST_SAMPLERS];
    int count = list_choices(oracle, state, false, choices);
    if (count == 0)
        oracle->deepest = *state;
    for (int i = 0; i < count; i++) {
        State next = *state;
        take(oracle, &next, choices[i]);
        if (search(oracle, &next))
            return true;
        oracle->out_of_budget |= oracle->undos == oracle->options->iterations;
        if (oracle->out_of_budget)
            return false;
        oracle->undos++;
    }
    return count == 0;
}

static bool postpone(const Oracle *oracle, State *state, Node site) {
    Day day = first_day_with_room(oracle, state, site, state->last[site] + 1);
    state->optional[site] = day == oracle->problem->days;
    if (!state->optional[site])
        state->last[site] = day;
    return !state->optional[site];
}

static Plan *finish(const Oracle *oracle, State state) {
    const Problem *problem = oracle->problem;
    for (bool moved = true; moved;) {
        for (Node site = 0; site < problem->site_count; site++)
            if (is_stuck(oracle, &state, site))
                postpone(oracle, &state, site);
        Choice choices[MOST_SITES * MOST_DAYS * MOST_SAMPLERS];
        if (list_choices(oracle, &state, true, choices) > 0) {
            take(oracle, &state, choices[0]);
            continue;
        }
        moved = false;
        for (Node site = 0; site < problem->site_count; site++)
            moved |= postpone(oracle, &state, site);
    }
    Plan *plan = plan_new(problem);
    for (Day day = 0; day < problem->days; day++)
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            Route *route = &state.routes[day][sampler];
            if (oracle->options->algorithm == ALGORITHM_GPMSAM)
                reorder(oracle, problem_slot(problem, day, sampler), route);
            tour_assign(plan_tour(plan, day, sampler), route->sites, route->count);
        }
    return plan;
}

OracleResult oracle_construct(const Problem *problem, const Options *options) {
    Oracle oracle = {.problem = problem, .options = options, .has_tour_rules = problem_has_tour_rules(problem)};
    State start = {0};
    bool priorities_differ = false;
    for (Node site = 0; site < problem->site_count; site++) {
        set_latest(&oracle, &start, site, problem->sites[site].rule.last_visit);
        priorities_differ |= problem->sites[site].priority != problem->sites[0].priority;
    }
    oracle.deepest = start;
    search(&oracle, &start);
    Plan *plan = finish(&oracle, oracle.deepest), *by_priority = finish(&oracle, start);
    PlanScore first = plan_score(problem, plan);
    bool swap = priorities_differ && first.shortfall > 0 &&
                plan_score_is_better(options, plan_score(problem, by_priority), first);
    plan_free(swap ? plan : by_priority);
    return (OracleResult){swap ? by_priority : plan, oracle.undos};
}
