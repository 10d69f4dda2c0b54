#include "solver/rules/insertion.h"

#include <stdlib.h>

#include "solver/rules/timing.h"

Insertion insertion_by_timing(const Problem *problem, int slot, const Tour *tour, Node site, int first_position) {
    Tour trial = {0};
    tour_assign(&trial, tour->sites, tour->count);
    tour_insert(&trial, first_position, site);
    Insertion best = {COST_NEVER, first_position};
    for (int position = first_position; position <= tour->count; position++) {
        Cost duration = tour_time(problem, slot, trial.sites, trial.count, NULL);
        if (duration < best.added_s)
            best = (Insertion){duration, position};
        if (position < tour->count)
            nodes_reverse(trial.sites, position, position + 1);
    }
    free(trial.sites);
    if (best.added_s < COST_NEVER)
        best.added_s -= tour_time(problem, slot, tour->sites, tour->count, NULL);
    return best;
}
