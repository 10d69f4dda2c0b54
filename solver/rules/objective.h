/* What a plan costs: one list of terms, each with a weight. The score, the search and the mender all sum this list. */
#pragma once

#include "solver/model/options.h"
#include "solver/rules/tour_eval.h"

typedef enum {
    TERM_SHORTFALL,    /* days late and visits lacking, each times its site's priority */
    TERM_WORKING_TIME, /* seconds of all tours */
    TERM_LONGEST_TOUR, /* seconds. It is no sum over tours, so moves go by TERM_EXCESS in its place */
    TERM_EXCESS,       /* seconds by which tours pass Weights.target_s */
    TERM_IMBALANCE,    /* seconds; see loads_unevenness */
    TERM_CHANGES,      /* visits of the previous roster that are lost */
    TERM_COUNT
} Term;

/* How much a plan has of each term, or how much a move adds. */
typedef struct {
    Cost of[TERM_COUNT];
} Terms;

/* The price of one unit of each term. */
typedef struct {
    Cost of[TERM_COUNT];
    Cost target_s;
} Weights;

/* Above any price of an insertion, so that shortfall comes first. */
#define SHORTFALL_PRICE ((Cost)1 << 31)

/* What the user asked to minimise. Shortfall has no weight here, as terms_are_better puts it before all else. */
Weights weights_of_objective(const Options *options);
/* What a move is judged by. The search varies the weights of shortfall and excess as it runs. */
Weights weights_of_moves(const Options *options);
/* Whether a second of working time costs 1, and only shortfall, imbalance and changes have a weight beside it. The
 * search knows what those three do to an insertion, and may then take short cuts. */
bool weights_go_by_time_alone(const Weights *weights);

/* By shortfall, then by the objective, then by working time. */
bool terms_are_better(const Weights *objective, const Terms *one, const Terms *other);

static inline Cost terms_cost(const Terms *terms, const Weights *weights) {
    Cost cost = 0;
    for (Term term = 0; term < TERM_COUNT; term++)
        cost += terms->of[term] * weights->of[term];
    return cost;
}

/* How much more `now` costs than `before`. */
static inline Cost terms_cost_since(const Terms *now, const Terms *before, const Weights *weights) {
    Terms added;
    for (Term term = 0; term < TERM_COUNT; term++)
        added.of[term] = now->of[term] - before->of[term];
    return terms_cost(&added, weights);
}

static inline Cost weights_excess_s(const Weights *weights, TourEval eval) {
    return GREATER(eval.duration_s - weights->target_s, 0);
}

/* Counts a change to one tour, in each term that is a sum over tours. */
static inline void terms_change_tour(Terms *terms, const Weights *weights, TourEval before, TourEval after) {
    terms->of[TERM_WORKING_TIME] += after.duration_s - before.duration_s;
    if (weights->of[TERM_EXCESS] > 0)
        terms->of[TERM_EXCESS] += weights_excess_s(weights, after) - weights_excess_s(weights, before);
}
