/* The search's inner loops, in a portable version and in vector versions that give the same integers. */
#pragma once

#include "solver/model/options.h"
#include "solver/rules/revisit_row.h"

typedef struct {
    Seconds added_s;
    int gap;
} Detour;

typedef struct {
    /* The least of to[nodes[i]] + from[nodes[i + 1]] - legs[i] over the first `gaps` values of i, and the first i that
     * gives it. */
    Detour (*least_detour)(const Node *nodes, const Seconds *legs, int gaps, const Seconds *to, const Seconds *from);
    /* Lists each i from `first` to before `end` at which the arrays differ, and returns how many. `stale` needs room
     * for SCAN_SPARE more. */
    int (*find_stale)(const uint32_t *seen, const uint32_t *versions, int first, int end, int *stale);
    /* For each of `count` groups, the least price from starts[group] to before starts[group + 1]. */
    void (*least_by_group)(const Price *prices, const int *starts, int count, Price *least);
} Scanner;

enum { SCAN_SPARE = 16 };
