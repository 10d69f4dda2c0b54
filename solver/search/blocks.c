#include "solver/search/blocks.h"

static int tables_per_block(const Submatrix *matrix) {
    return matrix->rows_to == matrix->rows_from ? 1 : 2;
}

Blocks *blocks_new(const Subproblem *sub) {
    const Submatrix *matrix = &sub->matrix;
    int count = (sub->site_count + LANE_COUNT - 1) / LANE_COUNT;
    Blocks *blocks = NEW_ARRAY(Blocks, 1);
    *blocks = (Blocks){.count = count,
                       .all = ALIGNED_ARRAY(Block, count),
                       .bars = NEW_ARRAY(unsigned, (int64_t)count * matrix->sampler_count),
                       .times = ALIGNED_ARRAY(ShortLanes, (int64_t)count * matrix->width * tables_per_block(matrix))};
    for (int number = 0; number < count; number++)
        blocks->all[number].to = NULL;
    return blocks;
}

void blocks_free(Blocks *blocks) {
    if (!blocks)
        return;
    free(blocks->all);
    free(blocks->bars);
    free(blocks->times);
    free(blocks);
}

static void mark_bars(Blocks *blocks, const Subproblem *sub, int number, int lane, const LocalSite *site) {
    unsigned *bars = blocks->bars + number * sub->matrix.sampler_count;
    for (int route = 0; route < sub->route_count; route++) {
        RouteSlot where = sub->route_slots[route];
        if (local_site_bars(site, where.slot % sub->problem->sampler_count))
            bars[where.local_sampler] |= 1U << lane;
    }
}

void blocks_lay_out(Blocks *blocks, Subproblem *sub, int number) {
    assert(number >= 0 && number < blocks->count);
    Submatrix *matrix = &sub->matrix;
    ShortLanes *from = blocks->times + (int64_t)number * matrix->width * tables_per_block(matrix);
    ShortLanes *to = from + (int64_t)matrix->width * (tables_per_block(matrix) - 1);
    Block *block = &blocks->all[number];
    *block = (Block){.to = to, .from = from, .least_service_s = INT32_MAX};
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        Node site = blocks_site_in_lane(sub, number, lane);
        const LocalSite *local = &sub->sites[site];
        Rows rows = submatrix_rows(matrix, site);
        for (Node node = 0; node < matrix->width; node++)
            from[node].at[lane] = (uint16_t)LESSER(rows.from[node], UINT16_MAX);
        if (to != from)
            for (Node node = 0; node < matrix->places.count; node++)
                to[node].at[lane] = (uint16_t)LESSER(rows.to[node], UINT16_MAX);
        sub->short_from[site] = &from->at[lane];
        sub->short_to[site] = &to->at[lane];
        block->service_s.at[lane] = local->service_s;
        block->least_service_s = LESSER(block->least_service_s, local->service_s);
        block->demand.at[lane] = local->demand;
        if (local->bars_some)
            mark_bars(blocks, sub, number, lane, local);
    }
}
