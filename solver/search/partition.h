/* Divides the sites and the tours into regions that can be searched at the same time.
 *
 * A region may change its own tours and its own sites' days. Another region's site in one of its tours has fixed days:
 * it may change tour but not day. So no two regions' changes can conflict. */
#pragma once

#include "solver/base/day_set.h"
#include "solver/base/random.h"
#include "solver/model/plan.h"
#include "solver/rules/tour_eval.h"

enum { NO_REGION = -1 };

typedef struct {
    const Problem *problem;
    int region_count;
    int *site_region;
    int *slot_region; /* NO_REGION where the sampler is away or the tour is frozen */
    DaySet *visited;  /* by site, as the plan stood when it was divided */
    TourEval *evals;  /* by slot, likewise; NULL unless there are budgets or loads are balanced */
    Tour *near_sites; /* by sampler: those near their home; found on first use */
} Partition;

Partition partition_new(const Problem *problem);
/* Each call draws other borders. `frozen` is by slot, and may be NULL. */
void partition_divide(Partition *partition, const Plan *plan, const bool *frozen, int region_count, Random *random);
void partition_release(Partition *partition);
