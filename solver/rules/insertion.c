#include "solver/rules/insertion.h"

#include <assert.h>

#include "solver/rules/budget.h"
#include "solver/rules/timing.h"

typedef struct {
    TourEval eval; /* of the tour with the site in it */
    int position;
} Placement;

static Placement best_placement(const Problem *problem, int slot, const Tour *tour, Node site, int first_position) {
    assert(first_position >= 0 && first_position <= tour->count);
    Tour trial = {0};
    tour_assign(&trial, tour->sites, tour->count);
    tour_insert(&trial, first_position, site);
    Placement best = {IMPOSSIBLE_TOUR, first_position};
    for (int position = first_position; position <= tour->count; position++) {
        TourEval eval = tour_evaluate_in(problem, slot, &trial);
        if (eval.duration_s < best.eval.duration_s)
            best = (Placement){eval, position};
        if (position < tour->count)
            nodes_reverse(trial.sites, position, position + 1);
    }
    free(trial.sites);
    return best;
}

static Insertion as_insertion(const Problem *problem, int slot, const Tour *tour, Placement placement) {
    if (!tour_eval_is_possible(placement.eval))
        return (Insertion){COST_NEVER, placement.position};
    TourEval before = tour_evaluate_in(problem, slot, tour);
    return (Insertion){placement.eval.duration_s - before.duration_s, placement.position};
}

Insertion insertion_by_timing(const Problem *problem, int slot, const Tour *tour, Node site, int first_position) {
    return as_insertion(problem, slot, tour, best_placement(problem, slot, tour, site, first_position));
}

Insertion insertion_within_budgets(const Problem *problem, const Plan *plan, int slot, const Tour *tour, Node site) {
    Placement best = best_placement(problem, slot, tour, site, 0);
    if (!budgets_allow(problem, plan, slot, best.eval))
        best.eval = IMPOSSIBLE_TOUR;
    return as_insertion(problem, slot, tour, best);
}
