/* How hot the search runs and how it draws its moves. Each kind of problem has settings of its own. */
#pragma once

#include "solver/model/options.h"
#include "solver/model/problem.h"

/* How many strings of stops a step takes out, and how long each is, at most. */
typedef struct {
    int most, longest;
} Strings;

/* Percent of the steps. The rest take out strings. */
typedef struct {
    int joins, sampler_changes, day_changes, emptyings, starts;
} MoveMix;

typedef struct {
    double hot, warm, cold; /* temperatures, in travel per visit */
    MoveMix mix;
    /* How often strings take their sites' other visits along, and how often that is all of them. */
    double chain_chance, whole_chain_chance;
    Strings strings, chained; /* without those visits, and with them */
} Tuning;

Tuning tuning_for(const Problem *problem, Objective objective);
