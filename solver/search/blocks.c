#include "solver/search/blocks.h"

static int tables_per_block(const Submatrix *matrix) {
    return matrix->rows_to == matrix->rows_from ? 1 : 2;
}

Blocks *blocks_new(const Patch *patch) {
    const Submatrix *matrix = &patch->matrix;
    int count = (patch->site_count + LANE_COUNT - 1) / LANE_COUNT;
    Blocks *blocks = NEW_ARRAY(Blocks, 1);
    *blocks = (Blocks){count, ALIGNED_ARRAY(Block, count), NEW_ARRAY(unsigned, (int64_t)count * matrix->sampler_count),
                       ALIGNED_ARRAY(ShortLanes, (int64_t)count * matrix->width * tables_per_block(matrix))};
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

void blocks_lay_out(Blocks *blocks, Patch *patch, int number) {
    Submatrix *matrix = &patch->matrix;
    ShortLanes *from = blocks->times + (int64_t)number * matrix->width * tables_per_block(matrix);
    ShortLanes *to = from + (int64_t)matrix->width * (tables_per_block(matrix) - 1);
    Block *block = &blocks->all[number];
    *block = (Block){.to = to, .from = from, .least_service_s = INT32_MAX};
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        Node site = LESSER(number * LANE_COUNT + lane, patch->site_count - 1);
        const SiteState *state = &patch->sites[site];
        Rows rows = submatrix_rows(matrix, site);
        for (Node node = 0; node < matrix->width; node++)
            from[node].at[lane] = (uint16_t)LESSER(rows.from[node], UINT16_MAX);
        for (Node node = 0; to != from && node < matrix->places.count; node++)
            to[node].at[lane] = (uint16_t)LESSER(rows.to[node], UINT16_MAX);
        patch->short_from[site] = &from->at[lane];
        patch->short_to[site] = &to->at[lane];
        block->service_s.at[lane] = state->service_s;
        block->least_service_s = LESSER(block->least_service_s, state->service_s);
        block->demand.at[lane] = state->demand;
        for (const Route *route = patch->routes; state->site->barred && route < patch->routes + patch->route_count;
             route++)
            blocks->bars[number * matrix->sampler_count + route->sampler] |= (unsigned)route_bars(route, state) << lane;
    }
}
