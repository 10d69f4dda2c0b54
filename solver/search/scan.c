#include "solver/search/scan.h"

#include "solver/search/scan_x86.h"

static Detour least_detour(const Node *nodes, const Seconds *legs, int gaps, const Seconds *to, const Seconds *from) {
    Detour best = {INT32_MAX, 0};
    for (int gap = 0; gap < gaps; gap++) {
        Seconds added = to[nodes[gap]] + from[nodes[gap + 1]] - legs[gap];
        best.gap = added < best.added_s ? gap : best.gap;
        best.added_s = LESSER(added, best.added_s);
    }
    return best;
}

static int find_stale(const uint32_t *seen, const uint32_t *versions, int first, int end, int *stale) {
    int count = 0;
    for (int i = first; i < end; i++) {
        stale[count] = i;
        count += seen[i] != versions[i];
    }
    return count;
}

static void least_by_group(const Price *prices, const int *starts, int count, Price *least) {
    for (int group = 0; group < count; group++) {
        Price best = PRICE_NEVER;
        for (int i = starts[group]; i < starts[group + 1]; i++)
            best = LESSER(best, prices[i]);
        least[group] = best;
    }
}

const Scanner *scanner_choose(Kernel widest) {
    static const Scanner portable = {least_detour, find_stale, least_by_group};
    const Scanner *vector = scanner_for_x86(widest);
    return vector ? vector : &portable;
}
