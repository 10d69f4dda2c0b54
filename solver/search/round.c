#include "solver/search/round.h"

#include <stdlib.h>

#include "solver/base/parallel.h"
#include "solver/rules/score.h"
#include "solver/search/ledger.h"
#include "solver/search/loading.h"
#include "solver/search/replan.h"

enum { LEAST_REGION_SAMPLERS = 4, LEAST_REGION_SITES = 300, USUAL_REGION_SITES = 600 };
/* For the longest tour: each second past this share of the best so far costs so many more. */
#define TARGET_SHARE 0.985
#define EXCESS_PRICE 20

/* Regions are as small as they can be while tours seldom cross their borders, and at least one for each thread. */
static int count_regions(const Problem *problem, int threads) {
    /* A region needs several tours a day to choose among. */
    int most = LESSER(problem->sampler_count / LEAST_REGION_SAMPLERS, problem->site_count / LEAST_REGION_SITES);
    int wanted = GREATER((problem->site_count + USUAL_REGION_SITES / 2) / USUAL_REGION_SITES, 1);
    wanted = (wanted + threads - 1) / threads * threads;
    if (wanted > most && most >= threads)
        return most / threads * threads;
    return GREATER(LESSER(wanted, most), 1);
}

Rounds rounds_new(const Problem *problem, const Options *options, Control *control, Plan *start, const bool *frozen) {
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
    rounds.task_count = rounds.region_count > 1 ? rounds.region_count : options->threads;
    rounds.copies = rounds.region_count > 1 ? NULL : NEW_ARRAY(Patch *, rounds.task_count);
    rounds.found = NEW_ARRAY(Plan *, rounds.task_count);
    for (int i = 0; i < (rounds.copies ? rounds.task_count : 1); i++)
        rounds.found[i] = plan_new(problem);
    return rounds;
}

typedef struct {
    Rounds *rounds;
    const Spell *spell; /* NULL to fill */
    uint64_t seed;
    _Atomic int64_t iterations, avoidable_shortfall;
} Round;

static void aim(const Rounds *rounds, Patch *patch) {
    ledger_aim(patch);
    if (rounds->options->objective == OBJECTIVE_LONGEST_TOUR)
        patch_set_target(patch, (Cost)((double)rounds->best_score.longest_tour_s * TARGET_SHARE), EXCESS_PRICE);
}

static Cost avoidable_shortfall(Patch *patch) {
    Cost sum = 0;
    for (Node site = 0; site < patch->own_count; site++)
        if (replan_could_help(patch, site))
            sum += patch->sites[site].shortfall - GREATER(patch->sites[site].least_shortfall, 0);
    return sum;
}

/* A task reads and writes only its own region's tours, so the order in which tasks end cannot matter. */
static void run_task(void *context, int task) {
    Round *round = context;
    Rounds *rounds = round->rounds;
    if (round->spell && !rounds->copies && control_must_end(rounds->control, NULL))
        return;
    double started_at = control_now();
    Patch *patch = rounds->copies ? rounds->copies[task] : NULL;
    if (!patch)
        patch = patch_new(&rounds->partition, rounds->copies ? 0 : task, rounds->current, rounds->options);
    bool goes_on = rounds->copies && round->spell && round->spell->keeps_copies_apart;
    if (!goes_on)
        patch_load(patch, rounds->current, &rounds->partition);
    patch->random = (Random){random_next(&(Random){round->seed + (uint64_t)task})};
    Plan *found = rounds->found[rounds->copies ? task : 0];
    if (goes_on)
        patch_store(patch, found);
    if (round->spell) {
        Spell spell = *round->spell;
        int turns = (rounds->task_count + rounds->options->cores - 1) / rounds->options->cores;
        spell.seconds = GREATER(spell.seconds / turns - (control_now() - started_at), spell.seconds / turns / 2);
        if (spell.iterations < INT64_MAX)
            spell.iterations = (spell.iterations + task) / rounds->task_count;
        aim(rounds, patch);
        round->iterations += anneal(patch, &spell, rounds->control, found);
    } else {
        anneal_fill(patch, rounds->control, true);
        patch_store(patch, found);
    }
    round->avoidable_shortfall += avoidable_shortfall(patch);
    if (rounds->copies) {
        rounds->copies[task] = patch;
        return;
    }
    patch_store(patch, rounds->current);
    patch_free(patch);
}

static int64_t run_round(Rounds *rounds, const Spell *spell) {
    int found_count = rounds->copies ? rounds->task_count : 1;
    partition_divide(&rounds->partition, rounds->current, rounds->frozen, rounds->region_count, &rounds->random);
    for (int i = 0; i < found_count; i++)
        plan_assign(rounds->found[i], rounds->current);
    Round round = {rounds, spell, random_next(&rounds->random), 0, 0};
    parallel_for(rounds->task_count, rounds->options->cores, run_task, &round);
    for (int i = 0; i < found_count; i++) {
        PlanScore score = plan_score(rounds->problem, rounds->found[i]);
        if (!plan_score_is_better(rounds->options, score, rounds->best_score))
            continue;
        Plan *beaten = rounds->best;
        rounds->best = rounds->found[i];
        rounds->found[i] = beaten;
        rounds->best_score = score;
    }
    if (rounds->copies) {
        const Patch *leader = rounds->copies[0];
        for (int i = 1; i < rounds->task_count; i++)
            if (patch_loss(rounds->copies[i], &leader->totals) < 0)
                leader = rounds->copies[i];
        patch_store(leader, rounds->current);
    }
    rounds->avoidable_shortfall = round.avoidable_shortfall / found_count;
    return round.iterations;
}

void rounds_fill(Rounds *rounds) {
    run_round(rounds, NULL);
}

int64_t rounds_anneal(Rounds *rounds, Spell spell) {
    return run_round(rounds, &spell);
}

void rounds_restart(Rounds *rounds, Plan *plan) {
    plan_free(rounds->current);
    rounds->current = plan;
}

Plan *rounds_finish(Rounds *rounds) {
    for (int i = 0; i < rounds->task_count; i++) {
        patch_free(rounds->copies ? rounds->copies[i] : NULL);
        plan_free(rounds->found[i]);
    }
    free(rounds->copies);
    free(rounds->found);
    plan_free(rounds->current);
    partition_release(&rounds->partition);
    return rounds->best;
}
