#include "solver/search/round.h"

#include "solver/base/parallel.h"
#include "solver/search/filling.h"
#include "solver/search/loading.h"
#include "solver/search/reach.h"

enum { LEAST_REGION_SAMPLERS = 4, LEAST_REGION_SITES = 300, USUAL_REGION_SITES = 600 };
/* For the longest tour: each second past this share of the best so far costs so many more. */
#define TARGET_SHARE 0.985
#define EXCESS_WEIGHT 20

/* Regions are as small as they can be while tours seldom cross their borders, and at least one for each thread. */
static int count_regions(const Problem *problem, int threads) {
    /* A region needs several tours a day to choose among. */
    int most = LESSER(problem->sampler_count / LEAST_REGION_SAMPLERS, problem->site_count / LEAST_REGION_SITES);
    int by_size = GREATER((problem->site_count + USUAL_REGION_SITES / 2) / USUAL_REGION_SITES, 1);
    int wanted = (by_size + threads - 1) / threads * threads;
    if (wanted <= most)
        return wanted;
    return most >= threads ? most / threads * threads : GREATER(most, 1);
}

Rounds rounds_new(const Problem *problem, const Options *options, Control *control, Plan *start, const bool *frozen) {
    assert(options->threads > 0 && options->cores > 0);
    Rounds rounds = {.problem = problem,
                     .options = options,
                     .control = control,
                     .frozen = frozen,
                     .random = {(uint64_t)options->seed},
                     .partition = partition_new(problem),
                     .region_count = count_regions(problem, options->threads),
                     .current = start,
                     .best = plan_new(problem),
                     .best_score = plan_score(problem, start)};
    plan_assign(rounds.best, start);
    if (rounds.region_count > 1) {
        rounds.task_count = rounds.region_count;
        rounds.found_count = 1;
    } else {
        rounds.task_count = options->threads;
        rounds.found_count = options->threads;
        rounds.copies = NEW_ARRAY(Annealer *, options->threads);
    }
    rounds.found = NEW_ARRAY(Plan *, rounds.found_count);
    for (int i = 0; i < rounds.found_count; i++)
        rounds.found[i] = plan_new(problem);
    return rounds;
}

typedef struct {
    Rounds *rounds;
    const Epoch *epoch; /* NULL to fill */
    uint64_t seed;
    _Atomic int64_t iterations, avoidable_shortfall;
} Round;

/* The task's part of the round's iterations and seconds. Tasks take turns where there are more than cores. */
static Epoch epoch_of_task(const Round *round, int task, double spent_s) {
    const Rounds *rounds = round->rounds;
    Epoch epoch = *round->epoch;
    int turns = (rounds->task_count + rounds->options->cores - 1) / rounds->options->cores;
    double turn_s = epoch.seconds / turns;
    epoch.seconds = GREATER(turn_s - spent_s, turn_s / 2);
    if (epoch.iterations < INT64_MAX)
        epoch.iterations = (epoch.iterations + task) / rounds->task_count;
    return epoch;
}

/* Some terms are measured against the whole plan, which has changed since the last round. */
static void renew_targets(const Rounds *rounds, Routing *routing) {
    routing_rebalance(routing);
    if (rounds->options->objective == OBJECTIVE_LONGEST_TOUR) {
        double longest_s = (double)rounds->best_score.terms.of[TERM_LONGEST_TOUR];
        routing_set_target(routing, (Cost)(longest_s * TARGET_SHARE), EXCESS_WEIGHT);
    }
}

/* Fills or anneals a loaded routing, and writes the best that it finds to `found`. */
static void work(Round *round, int task, Annealer *annealer, Plan *found, double started_at) {
    const Rounds *rounds = round->rounds;
    Routing *routing = annealer->routing;
    annealer->random = (Random){random_next(&(Random){round->seed + (uint64_t)task})};
    if (round->epoch) {
        Epoch epoch = epoch_of_task(round, task, control_now() - started_at);
        renew_targets(rounds, routing);
        round->iterations += anneal(annealer, &epoch, rounds->control, found);
    } else {
        fill_routing(&annealer->pricer, &annealer->random, FILL_AFRESH, rounds->control);
        routing_store(routing, found);
    }
    Cost avoidable = 0;
    for (Node site = 0; site < routing->sub.own_count; site++)
        avoidable += avoidable_shortfall(routing, site);
    round->avoidable_shortfall += avoidable;
}

/* A task reads and writes only its own region's tours, so the order in which tasks end cannot matter. */
static void work_on_region(void *context, int region) {
    Round *round = context;
    Rounds *rounds = round->rounds;
    if (round->epoch && control_must_end(rounds->control, NULL))
        return;
    double started_at = control_now();
    Annealer *annealer = annealer_new(&rounds->partition, region, rounds->current, rounds->options);
    routing_load(annealer->routing, rounds->current, &rounds->partition);
    work(round, region, annealer, rounds->found[0], started_at);
    routing_store(annealer->routing, rounds->current);
    annealer_free(annealer);
}

static void work_on_copy(void *context, int copy) {
    Round *round = context;
    Rounds *rounds = round->rounds;
    double started_at = control_now();
    if (!rounds->copies[copy]) {
        assert(!round->epoch && "the first round fills");
        rounds->copies[copy] = annealer_new(&rounds->partition, 0, rounds->current, rounds->options);
    }
    Annealer *annealer = rounds->copies[copy];
    if (round->epoch && round->epoch->keeps_copies_apart)
        routing_store(annealer->routing, rounds->found[copy]);
    else
        routing_load(annealer->routing, rounds->current, &rounds->partition);
    work(round, copy, annealer, rounds->found[copy], started_at);
}

static void keep_best_found(Rounds *rounds) {
    for (int i = 0; i < rounds->found_count; i++) {
        PlanScore score = plan_score(rounds->problem, rounds->found[i]);
        if (!plan_score_is_better(rounds->options, score, rounds->best_score))
            continue;
        Plan *beaten = rounds->best;
        rounds->best = rounds->found[i];
        rounds->found[i] = beaten;
        rounds->best_score = score;
    }
}

static const Routing *cheapest_copy(const Rounds *rounds) {
    const Routing *cheapest = rounds->copies[0]->routing;
    for (int i = 1; i < rounds->task_count; i++)
        if (routing_cost_since(rounds->copies[i]->routing, &cheapest->terms) < 0)
            cheapest = rounds->copies[i]->routing;
    return cheapest;
}

static int64_t run_round(Rounds *rounds, const Epoch *epoch) {
    partition_divide(&rounds->partition, rounds->current, rounds->frozen, rounds->region_count, &rounds->random);
    for (int i = 0; i < rounds->found_count; i++)
        plan_assign(rounds->found[i], rounds->current);
    Round round = {.rounds = rounds, .epoch = epoch, .seed = random_next(&rounds->random)};
    parallel_for(rounds->task_count, rounds->options->cores, rounds->copies ? work_on_copy : work_on_region, &round);
    keep_best_found(rounds);
    if (rounds->copies)
        routing_store(cheapest_copy(rounds), rounds->current);
    rounds->avoidable_shortfall = round.avoidable_shortfall / rounds->found_count;
    return round.iterations;
}

void rounds_fill(Rounds *rounds) {
    run_round(rounds, NULL);
}

int64_t rounds_anneal(Rounds *rounds, Epoch epoch) {
    return run_round(rounds, &epoch);
}

void rounds_restart(Rounds *rounds, Plan *plan) {
    plan_free(rounds->current);
    rounds->current = plan;
}

Plan *rounds_finish(Rounds *rounds) {
    for (int i = 0; rounds->copies && i < rounds->task_count; i++)
        annealer_free(rounds->copies[i]);
    free(rounds->copies);
    for (int i = 0; i < rounds->found_count; i++)
        plan_free(rounds->found[i]);
    free(rounds->found);
    plan_free(rounds->current);
    partition_release(&rounds->partition);
    return rounds->best;
}
