#include "solver/search/blocks.h"

static int tables_per_block(const Terrain *terrain) {
    return terrain->rows_to == terrain->rows_from ? 1 : 2;
}

Blocks *blocks_new(const Patch *patch) {
    const Terrain *terrain = &patch->terrain;
    int count = (patch->site_count + LANE_COUNT - 1) / LANE_COUNT;
    Blocks *blocks = NEW_ARRAY(Blocks, 1);
    *blocks = (Blocks){count, ALIGNED_ARRAY(Block, count), NEW_ARRAY(unsigned, (int64_t)count * terrain->sampler_count),
                       ALIGNED_ARRAY(ShortLanes, (int64_t)count * terrain->width * tables_per_block(terrain))};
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
    Terrain *terrain = &patch->terrain;
    ShortLanes *from = blocks->times + (int64_t)number * terrain->width * tables_per_block(terrain);
    ShortLanes *to = from + (int64_t)terrain->width * (tables_per_block(terrain) - 1);
    Block *block = &blocks->all[number];
    *block = (Block){.to = to, .from = from, .least_service_s = INT32_MAX};
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        Node site = LESSER(number * LANE_COUNT + lane, patch->site_count - 1);
        const SiteState *state = &patch->sites[site];
        Rows rows = terrain_rows(terrain, site);
        for (Node node = 0; node < terrain->width; node++)
            from[node].at[lane] = (uint16_t)LESSER(rows.from[node], UINT16_MAX);
        for (Node node = 0; to != from && node < terrain->places.count; node++)
            to[node].at[lane] = (uint16_t)LESSER(rows.to[node], UINT16_MAX);
        patch->short_from[site] = &from->at[lane];
        patch->short_to[site] = &to->at[lane];
        block->service_s.at[lane] = state->service_s;
        block->least_service_s = LESSER(block->least_service_s, state->service_s);
        block->demand.at[lane] = state->demand;
        for (const Route *route = patch->routes; state->site->barred && route < patch->routes + patch->route_count;
             route++)
            blocks->bars[number * terrain->sampler_count + route->sampler] |= (unsigned)route_bars(route, state)
                                                                              << lane;
    }
}
