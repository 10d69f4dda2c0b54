/* The search's inner loops, in a portable version and in vector versions that give the same integers. */
#pragma once

#include "solver/model/options.h"
#include "solver/rules/revisit_row.h"

enum { LANE_COUNT = 16, SCAN_SPARE = 16 };

/* One value for each site of a block, which fills a line of the processor's cache. */
typedef struct {
    _Alignas(64) int32_t at[LANE_COUNT];
} Lanes;

/* Times in 16 bits, which fill one AVX2 vector. UINT16_MAX stands for that or more. */
typedef struct {
    _Alignas(32) uint16_t at[LANE_COUNT];
} ShortLanes;

/* Sites that lie close together, and are priced together. */
typedef struct {
    Lanes service_s, demand;
    const ShortLanes *to, *from; /* by node: the times to and from the sites; one table where travel is symmetric */
    Seconds least_service_s;
} Block;

/* A route as the inner loops see it, and what it can take. `busy_s` is at least any leg, and it and `most_added_s` add
 * up to under UINT16_MAX. */
typedef struct {
    const Node *nodes;
    const Seconds *legs;
    int gaps;
    Seconds busy_s, most_added_s;
    Seconds rebate_s; /* to be taken off what is added */
    int32_t most_demand;
    int first_gap; /* the number by which to report it */
} RouteView;

typedef struct {
    Seconds added_s;
    int gap;
} Detour;

static inline Detour least_detour_one_by_one(const Node *nodes, const Seconds *legs, int gaps, const Seconds *to,
                                             const Seconds *from) {
    Detour best = {INT32_MAX, 0};
    for (int gap = 0; gap < gaps; gap++) {
        Seconds added = to[nodes[gap]] + from[nodes[gap + 1]] - legs[gap];
        best.gap = added < best.added_s ? gap : best.gap;
        best.added_s = LESSER(added, best.added_s);
    }
    return best;
}

typedef struct {
    /* The least of to[nodes[i]] + from[nodes[i + 1]] - legs[i] over the first `gaps` values of i, and the first i that
     * gives it. */
    Detour (*least_detour)(const Node *nodes, const Seconds *legs, int gaps, const Seconds *to, const Seconds *from);
    /* The same for each site of a block, with its service; or PRICE_NEVER where the route cannot take that. */
    void (*price_block)(const Block *block, const RouteView *route, Lanes *added_s, Lanes *gaps);
    /* In each lane, the least of the costs from `first` to before `end`, and the first that gives it. */
    void (*least_by_lane)(const Lanes *costs, int first, int end, Lanes *least, Lanes *which);
    /* Lists each i from `first` to before `end` at which the arrays differ, and returns how many. All three arrays need
     * room for SCAN_SPARE more. */
    int (*find_stale)(const uint32_t *seen, const uint32_t *versions, int first, int end, int *stale);
} Scanner;
