/* How hot the search runs and how it draws its moves. One day of tours and a periodic plan want different habits. */
#pragma once

#include "solver/model/problem.h"

typedef struct {
    double hot, warm, cold; /* temperatures, in travel per visit */
    int most_strings, longest_string;
    /* Percent of the steps. The rest take out strings. */
    int joins, sampler_changes, day_changes, emptyings, starts;
} Habits;

/* Found by stochastic approximation over several problems of each kind. */
static inline const Habits *habits_for(const Problem *problem) {
    static const Habits ONE_DAY = {1.3, 0.6, 0.018, 4, 7, 21, 1, 0, 2, 1};
    static const Habits PERIODIC = {8, 1, 0.14, 6, 7, 25, 2, 4, 4, 2};
    return problem->days == 1 ? &ONE_DAY : &PERIODIC;
}
