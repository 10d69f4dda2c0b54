/* How hot the search runs and how it draws its moves. Each kind of problem wants different habits. */
#pragma once

#include "solver/model/options.h"
#include "solver/model/problem.h"

typedef struct {
    int most, longest;
} Strings;

typedef struct {
    double hot, warm, cold; /* temperatures, in travel per visit */
    /* Percent of the steps. The rest take out strings. */
    int joins, sampler_changes, day_changes, emptyings, starts;
    /* How often strings take their sites' other visits along, and how often that is all of them. */
    double chain_chance, whole_chain_chance;
    Strings strings, chained;
} Habits;

enum { SOME_SITES = 300, MANY_SITES = 1000, MANY_DAYS = 84 };

/* Fitted over several problems of each kind. Chains are slow steps, which a long plan has less time for. The longest
 * tour has a high price, and only great heat lets the work be shared out anew. */
static inline const Habits *habits_for(const Problem *problem, Objective objective) {
    static const Habits ONE_DAY = {1.3, 0.6, 0.018, 21, 1, 0, 2, 1, 0, 0.6, {4, 7}, {0, 0}};
    static const Habits ONE_TOUR = {4, 0.6, 0.05, 21, 1, 0, 2, 1, 0, 0.6, {4, 14}, {0, 0}};
    static const Habits LONGEST_OF_A_DAY = {100, 10, 0.15, 21, 1, 0, 2, 1, 0, 0.6, {4, 14}, {0, 0}};
    static const Habits PERIODIC = {8, 1, 0.14, 25, 2, 4, 4, 2, 0.4, 0.55, {6, 7}, {3, 6}};
    static const Habits LARGE_AND_PLAIN = {5, 1, 0.14, 25, 2, 4, 4, 2, 0.4, 0.55, {6, 7}, {3, 6}};
    static const Habits WIDE = {8, 2, 0.14, 25, 2, 4, 4, 2, 0.4, 0.4, {6, 7}, {3, 6}};
    static const Habits WIDE_AND_LONG = {12, 1, 0.14, 25, 2, 4, 4, 2, 0.2, 0.05, {6, 7}, {3, 6}};
    if (problem->days == 1 && problem->sampler_count == 1)
        return &ONE_TOUR;
    if (problem->days == 1)
        return objective == OBJECTIVE_LONGEST_TOUR ? &LONGEST_OF_A_DAY : &ONE_DAY;
    if (problem->site_count >= MANY_SITES)
        return problem->days <= MANY_DAYS ? &WIDE : &WIDE_AND_LONG;
    return problem->site_count < SOME_SITES || problem->has_clock_rules || objective == OBJECTIVE_LONGEST_TOUR
               ? &PERIODIC
               : &LARGE_AND_PLAIN;
}
