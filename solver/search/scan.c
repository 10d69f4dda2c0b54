#include "solver/search/scan.h"

#include "solver/search/scan_x86.h"

static int find_stale(const uint32_t *seen, const uint32_t *versions, int first, int end, int *stale) {
    int count = 0;
    /* Each is written and only some are counted, as a branch here could not be foreseen. */
    for (int i = first; i < end; i++) {
        stale[count] = i;
        count += seen[i] != versions[i];
    }
    return count;
}

/* The compiler's own vectors, which it turns into whatever the processor has. */
typedef uint16_t Shorts __attribute__((vector_size(16), may_alias));
enum { PARTS = sizeof(ShortLanes) / sizeof(Shorts) };

static inline Shorts less_or_zero(Shorts value, Shorts taken) {
    return (value - taken) & (Shorts)(taken <= value);
}

static void price_block(const Block *block, const RouteView *route, Lanes *added_s, Lanes *gaps) {
    /* Counting down from the greatest time, a sum stops at 0. */
    Shorts most[PARTS] = {0}, best[PARTS] = {0}, place = {0};
    for (int gap = 0; gap < route->gaps; gap++, place += 1) {
        const Shorts *in = (const Shorts *)&block->to[route->nodes[gap]];
        const Shorts *out = (const Shorts *)&block->from[route->nodes[gap + 1]];
        Shorts room = (Shorts){0} + (uint16_t)(UINT16_MAX - route->busy_s + route->legs[gap]);
        for (int part = 0; part < PARTS; part++) {
            Shorts left = less_or_zero(less_or_zero(room, in[part]), out[part]);
            Shorts stays = (Shorts)(left <= most[part]);
            best[part] = (best[part] & stays) | (place & ~stays);
            most[part] = (most[part] & stays) | (left & ~stays);
        }
    }
    ShortLanes spare, where;
    memcpy(&spare, most, sizeof spare);
    memcpy(&where, best, sizeof where);
    RouteView limits = *route;
    Lanes service = block->service_s, demand = block->demand;
#pragma GCC unroll 1
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        Seconds added = UINT16_MAX - spare.at[lane] - limits.busy_s + service.at[lane];
        /* A mask, so that the compiler makes vectors of the loop. */
        int32_t fits = -((added <= limits.most_added_s) & (demand.at[lane] <= limits.most_demand));
        added_s->at[lane] = ((added - limits.rebate_s) & fits) | (PRICE_NEVER & ~fits);
    }
    for (int lane = 0; lane < LANE_COUNT; lane++)
        gaps->at[lane] = limits.first_gap + where.at[lane];
}

static void least_by_lane(const Lanes *costs, int first, int end, Lanes *least, Lanes *which) {
    Lanes best, where;
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        best.at[lane] = PRICE_NEVER;
        where.at[lane] = first;
    }
    for (int i = first; i < end; i++)
#pragma GCC unroll 1
        for (int lane = 0; lane < LANE_COUNT; lane++) {
            where.at[lane] = costs[i].at[lane] < best.at[lane] ? i : where.at[lane];
            best.at[lane] = LESSER(costs[i].at[lane], best.at[lane]);
        }
    *least = best;
    *which = where;
}

const Scanner *scanner_choose(Kernel widest) {
    static const Scanner portable = {least_detour_one_by_one, price_block, least_by_lane, find_stale};
    const Scanner *vector = scanner_for_x86(widest);
    return vector ? vector : &portable;
}
