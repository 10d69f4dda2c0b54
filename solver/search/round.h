/* One round of the search: divide the plan, work on the parts at the same time, and put them together. */
#pragma once

#include "solver/rules/score.h"
#include "solver/search/anneal.h"
#include "solver/search/partition.h"

/* A large problem is divided into regions. On a small one each thread has a copy of the whole, and all go on from the
 * best of them unless the epoch keeps them apart. */
typedef struct {
    const Problem *problem;
    const Options *options;
    Control *control;
    const bool *frozen; /* by slot; may be NULL */
    Random random;
    Partition partition;
    int region_count, task_count;
    Annealer **copies; /* by task, kept from round to round; NULL with several regions */
    Plan **found;      /* by copy, or one for all regions: the best of this round */
    int found_count;
    Plan *current, *best;
    PlanScore best_score;
    Cost avoidable_shortfall; /* after the last round, of the sites that some tour could serve */
} Rounds;

/* Takes over `start`. */
Rounds rounds_new(const Problem *problem, const Options *options, Control *control, Plan *start, const bool *frozen);
/* Adds the visits that are lacking. This makes the first complete plan, so only a cancel cuts it short. */
void rounds_fill(Rounds *rounds);
/* The epoch's iterations and seconds are those of the whole round. Returns the iterations made. */
int64_t rounds_anneal(Rounds *rounds, Epoch epoch);
/* Goes on from another plan, which it takes over. */
void rounds_restart(Rounds *rounds, Plan *plan);
/* Frees all but the best plan, which it returns. */
Plan *rounds_finish(Rounds *rounds);
