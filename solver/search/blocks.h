/* A patch's sites in blocks of LANE_COUNT, each with its travel times laid out for the vector unit. */
#pragma once

#include "solver/search/patch.h"

typedef struct {
    int count;
    Block *all;     /* `to` is NULL until it has been laid out */
    unsigned *bars; /* by block and then by the submatrix's sampler: the lanes that they may not serve */
    ShortLanes *times;
} Blocks;

Blocks *blocks_new(const Patch *patch);
void blocks_free(Blocks *blocks);
void blocks_lay_out(Blocks *blocks, Patch *patch, int number);
