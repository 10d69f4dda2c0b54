/* An order of sites in which near ones mostly follow each other. */
#pragma once

#include "solver/model/problem.h"

/* Each run of `run` sites, counted from the first, is a cluster. */
void nearness_sort(const Problem *problem, Node *sites, int count, int run);
