#include "solver/rules/objective.h"

Weights weights_of_objective(const Options *options) {
    Weights weights = {.of = {[TERM_IMBALANCE] = 1, [TERM_CHANGES] = options->change_cost_s}};
    weights.of[options->objective == OBJECTIVE_LONGEST_TOUR ? TERM_LONGEST_TOUR : TERM_WORKING_TIME] = 1;
    return weights;
}

Weights weights_of_moves(const Options *options) {
    Weights weights = weights_of_objective(options);
    weights.of[TERM_SHORTFALL] = SHORTFALL_PRICE;
    weights.of[TERM_WORKING_TIME] = 1;
    weights.of[TERM_LONGEST_TOUR] = 0;
    return weights;
}

bool weights_go_by_time_alone(const Weights *weights) {
    Weights others = *weights;
    others.of[TERM_WORKING_TIME] -= 1;
    others.of[TERM_SHORTFALL] = 0;
    others.of[TERM_IMBALANCE] = 0;
    others.of[TERM_CHANGES] = 0;
    for (Term term = 0; term < TERM_COUNT; term++)
        if (others.of[term] != 0)
            return false;
    return true;
}

bool terms_are_better(const Weights *objective, const Terms *one, const Terms *other) {
    if (one->of[TERM_SHORTFALL] != other->of[TERM_SHORTFALL])
        return one->of[TERM_SHORTFALL] < other->of[TERM_SHORTFALL];
    Cost dearer_by = terms_cost_since(one, other, objective);
    if (dearer_by != 0)
        return dearer_by < 0;
    return one->of[TERM_WORKING_TIME] < other->of[TERM_WORKING_TIME];
}
