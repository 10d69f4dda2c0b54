/* How hot the search runs and how it draws its moves. One day of tours and a periodic plan want different habits. */
#pragma once

#include "solver/model/problem.h"

typedef struct {
    double hot, warm, cold; /* temperatures, in travel per visit */
    int most_strings, longest_string;
    /* Percent of the steps. The rest take out strings. */
    int joins, sampler_changes, day_changes, emptyings, starts;
    /* How often strings take their sites' other visits along, and how often that is all of them. */
    double chain_chance, whole_chain_chance;
} Habits;

enum { MANY_SITES = 1000, MANY_DAYS = 84 };

/* Fitted over several problems of each kind. Chains are slow steps, which a large plan has less time for. */
static inline const Habits *habits_for(const Problem *problem) {
    static const Habits ONE_DAY = {1.3, 0.6, 0.018, 4, 7, 21, 1, 0, 2, 1, 0, 0.6};
    static const Habits PERIODIC = {8, 1, 0.14, 6, 7, 25, 2, 4, 4, 2, 0.4, 0.45};
    static const Habits WIDE = {12, 1, 0.14, 6, 7, 25, 2, 4, 4, 2, 0.28, 0.22};
    static const Habits WIDE_AND_LONG = {12, 1, 0.14, 6, 7, 25, 2, 4, 4, 2, 0.2, 0.05};
    if (problem->days == 1)
        return &ONE_DAY;
    return problem->site_count < MANY_SITES ? &PERIODIC : problem->days <= MANY_DAYS ? &WIDE : &WIDE_AND_LONG;
}
