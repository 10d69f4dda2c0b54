#include "solver/search/search.h"

#include <math.h>

#include "solver/rules/revisit.h"
#include "solver/rules/score.h"
#include "solver/search/cycle.h"
#include "solver/search/filling.h"
#include "solver/search/loading.h"
#include "solver/search/previous.h"
#include "solver/search/round.h"

/* With no limit given, a problem of up to so many visits gets a number of iterations, and a larger one a time. */
enum { MOST_VISITS_WHEN_TINY = 200, TINY_ITERATIONS_PER_VISIT = 1500, VISITS_PER_DEFAULT_SECOND = 150 };
#define LONGEST_DEFAULT_S 60.0

/* Temperatures, in travel per visit. */
#define REPLANNING_HEAT 2.5
#define REPEATING_HEAT 2.5
#define JOINING_HEAT 0.3
/* Shares of the run. */
#define QUICK_SHARE 0.04
#define SHORTER_CYCLE_SHARE 0.15
#define CYCLES_SHARE 0.5
#define LONGEST_ROUND_SHARE 0.05

enum { LEAST_OVERFULL = 10, ROUND_ITERATIONS_PER_VISIT = 2, LEAST_TASK_ITERATIONS = 4000 };
/* Of a unit of shortfall, in travel per visit; by what factor it rises; and until what share of the cooling. */
#define OVERFULL_PRICE 2
#define OVERFULL_PRICE_RISE 4
#define LAST_PRICED_SHARE 0.95
/* Of the visits. */
#define OVERFULL_SHARE 0.02
#define USUAL_ITERATION_S 1e-5

typedef struct {
    const Problem *problem;
    const Options *options;
    Control *control;
    Tuning tuning;
    int64_t most_iterations; /* INT64_MAX if only the clock ends the run */
    int64_t iterations;      /* so far */
    double started_at;
    bool is_overfull; /* much that is due does not fit */
} Search;

/* From 0 to 1. With iterations to count, the clock has a say only once half of the time is gone, so that a generous
 * time limit leaves the tours repeatable. */
static double progress(const Search *search) {
    double clock = (control_now() - search->started_at) / (search->control->deadline - search->started_at);
    if (search->most_iterations == INT64_MAX)
        return clock;
    return fmax((double)search->iterations / (double)search->most_iterations, 2 * clock - 1);
}

static bool has_ended(const Search *search) {
    return search->iterations >= search->most_iterations || control_must_end(search->control, NULL);
}

/* The scale of the differences that the search has to weigh. */
static double travel_per_visit(const Rounds *rounds) {
    const PlanScore *score = &rounds->best_score;
    Cost travel_s = score->terms.of[TERM_WORKING_TIME] - score->site_service_s;
    return fmax((double)travel_s / (double)GREATER(score->visits, 1), 1);
}

/* A stretch of the run over which the temperature, in travel per visit, falls by a steady factor. */
typedef struct {
    double from, to; /* in progress */
    double hot, cold;
} Cooling;

static double temperature_at(const Rounds *rounds, const Cooling *cooling, double at) {
    double share = fmin(fmax((at - cooling->from) / (cooling->to - cooling->from), 0), 1);
    return travel_per_visit(rounds) * cooling->hot * pow(cooling->cold / cooling->hot, share);
}

/* Long enough to repay dividing the plan, and short enough that borders move often and progress shows. */
static double round_share(const Search *search, const Rounds *rounds) {
    double iterations = fmax(ROUND_ITERATIONS_PER_VISIT * (double)rounds->best_score.visits,
                             LEAST_TASK_ITERATIONS * rounds->task_count);
    if (search->most_iterations < INT64_MAX)
        return fmin(iterations / (double)search->most_iterations, LONGEST_ROUND_SHARE);
    double seconds = iterations * USUAL_ITERATION_S / search->options->cores;
    return fmin(seconds / (search->control->deadline - search->started_at), LONGEST_ROUND_SHARE);
}

/* Where much does not fit, the question is which visits are worth their time. A price answers it, and rises at the end.
 */
static double shortfall_price_at(const Search *search, const Rounds *rounds, double share) {
    if (!search->is_overfull || share > LAST_PRICED_SHARE)
        return 0;
    return travel_per_visit(rounds) * OVERFULL_PRICE * pow(OVERFULL_PRICE_RISE, pow(share, 4));
}

/* A cycle is not the problem that was asked. */
static void report_best(const Search *search, const Rounds *rounds) {
    if (rounds->problem != search->problem)
        return;
    search->control->best_total_s = rounds->best_score.terms.of[TERM_WORKING_TIME];
    search->control->best_shortfall = rounds->best_score.shortfall;
}

/* The epoch that takes the run from progress `at` on by `share`. */
static Epoch epoch_at(const Search *search, const Rounds *rounds, const Cooling *cooling, double at, double share) {
    Epoch epoch = {.iterations = INT64_MAX,
                   .seconds = INFINITY,
                   .first_temperature = temperature_at(rounds, cooling, at),
                   .last_temperature = temperature_at(rounds, cooling, at + share),
                   .cools_by_clock = search->most_iterations == INT64_MAX,
                   .shortfall_price =
                       shortfall_price_at(search, rounds, (at - cooling->from) / (cooling->to - cooling->from))};
    /* While it is hot, the copy that leads is not the one that will end best. */
    epoch.keeps_copies_apart = epoch.first_temperature > JOINING_HEAT * travel_per_visit(rounds);
    if (epoch.cools_by_clock) {
        epoch.seconds = share * (search->control->deadline - search->started_at);
    } else {
        int64_t wanted = (int64_t)ceil(share * (double)search->most_iterations);
        epoch.iterations = LESSER(wanted, search->most_iterations - search->iterations);
    }
    return epoch;
}

static void cool(Search *search, Rounds *rounds, Cooling cooling) {
    Control *control = search->control;
    while (!has_ended(search)) {
        double at = progress(search);
        if (!(at < cooling.to))
            return;
        double share = round_share(search, rounds);
        /* What would be left is too short for a round of its own. */
        if (at + 1.5 * share > cooling.to)
            share = cooling.to - at;
        search->iterations += rounds_anneal(rounds, epoch_at(search, rounds, &cooling, at, share));
        control->iterations = search->iterations;
        control->permille = GREATER(control->permille, (int)(999 * fmin(at + share, 1)));
        report_best(search, rounds);
    }
}

/* A quick cooling comes first, so that there is soon a good roster to stop with. */
static void cool_twice(Search *search, Rounds *rounds, double until) {
    cool(search, rounds, (Cooling){0, QUICK_SHARE * until, search->tuning.warm, search->tuning.cold});
    double tolerated = fmax(OVERFULL_SHARE * (double)rounds->best_score.visits, LEAST_OVERFULL);
    search->is_overfull = (double)rounds->avoidable_shortfall > tolerated;
    cool(search, rounds, (Cooling){QUICK_SHARE * until, until, search->tuning.hot, search->tuning.cold});
}

/* Takes over the plan of the shorter cycle before it, if there is one. */
static Plan *search_cycle(Search *search, int length, Plan *shorter, double until) {
    Problem *problem = cycle_problem_new(search->problem, length);
    Plan *start = shorter ? cycle_repeat(problem, shorter) : plan_new(problem);
    Rounds rounds = rounds_new(problem, search->options, search->control, start, NULL);
    rounds_fill(&rounds);
    if (shorter)
        cool(search, &rounds, (Cooling){SHORTER_CYCLE_SHARE, until, REPEATING_HEAT, search->tuning.cold});
    else
        cool_twice(search, &rounds, until);
    Plan *plan = rounds_finish(&rounds);
    plan_free(shorter);
    cycle_problem_free(problem);
    return plan;
}

static void search_from_cycles(Search *search, Rounds *rounds, Cycles cycles) {
    Plan *plan = NULL;
    for (int i = 0; i < cycles.count; i++) {
        bool is_last = i == cycles.count - 1;
        plan = search_cycle(search, cycles.lengths[i], plan, is_last ? CYCLES_SHARE : SHORTER_CYCLE_SHARE);
    }
    if (plan && !search->control->cancel) {
        rounds_restart(rounds, cycle_repeat(search->problem, plan));
        rounds_fill(rounds);
        report_best(search, rounds);
    }
    plan_free(plan);
    cool(search, rounds, (Cooling){CYCLES_SHARE, 1, search->tuning.warm, search->tuning.cold});
}

/* A hot start would melt a roster that is worth keeping, and spend the run on finding it again. */
static bool keeps_previous_roster(const Search *search) {
    const Problem *problem = search->problem;
    return search->options->change_cost_s > 0 && 2 * previous_days(problem) > problem->days - problem->dropped_days;
}

Options search_usual_limits(const Problem *problem, Options options) {
    if (options.iterations >= 0 || options.time_limit_s > 0)
        return options;
    double visits = problem_usual_visits(problem);
    if (visits <= MOST_VISITS_WHEN_TINY) {
        options.iterations = (int64_t)visits * TINY_ITERATIONS_PER_VISIT;
        options.time_limit_s = LONGEST_DEFAULT_S;
    } else {
        options.time_limit_s = fmin(visits / VISITS_PER_DEFAULT_SECOND, LONGEST_DEFAULT_S);
    }
    return options;
}

static void settle_limits(Search *search) {
    Options limits = search_usual_limits(search->problem, *search->options);
    search->most_iterations = limits.iterations >= 0 ? limits.iterations : INT64_MAX;
    if (limits.time_limit_s > search->options->time_limit_s)
        control_end_by(search->control, control_now() + limits.time_limit_s);
}

static void improve(Search *search, Rounds *rounds, bool started_empty) {
    Cycles cycles = cycles_for(search->problem);
    if (started_empty && cycles.count > 0 && !has_ended(search))
        search_from_cycles(search, rounds, cycles);
    else if (keeps_previous_roster(search))
        cool(search, rounds, (Cooling){0, 1, REPLANNING_HEAT, search->tuning.cold});
    else
        cool_twice(search, rounds, 1);
}

static StoppedBy what_stopped(const Search *search) {
    if (search->iterations < search->most_iterations)
        return search->control->stop ? STOPPED_BY_REQUEST : STOPPED_BY_TIME_LIMIT;
    return search->options->iterations >= 0 ? STOPPED_BY_ITERATIONS : STOPPED_BY_COMPLETION;
}

Plan *search(const Problem *problem, const Options *options, Plan *start, const bool *frozen, Control *control,
             StoppedBy *stopped_by) {
    Search search = {
        .problem = problem, .options = options, .control = control, .tuning = tuning_for(problem, options->objective)};
    settle_limits(&search);
    Rounds rounds = rounds_new(problem, options, control, start, frozen);
    bool started_empty = rounds.best_score.visits <= problem->pin_count;
    rounds_fill(&rounds);
    report_best(&search, &rounds);
    search.started_at = control_now();
    *stopped_by = STOPPED_BY_COMPLETION;
    if (rounds.best_score.visits > 0 || rounds.best_score.shortfall > 0) {
        improve(&search, &rounds, started_empty);
        *stopped_by = what_stopped(&search);
    }
    return rounds_finish(&rounds);
}

void search_mend(const Problem *problem, const Options *options, Plan *plan, const bool *frozen,
                 const Control *control) {
    Partition partition = partition_new(problem);
    partition_divide(&partition, plan, frozen, 1, &(Random){0});
    Routing *routing = routing_new(&partition, 0, plan, options);
    routing_load(routing, plan, &partition);
    Pricer pricer;
    pricer_init(&pricer, routing, options->kernel);
    fill_routing(&pricer, &(Random){0}, FILL_LACKING, control);
    routing_store(routing, plan);
    pricer_release(&pricer);
    routing_free(routing);
    partition_release(&partition);
}
