/* A subproblem's sites in blocks of LANE_COUNT, each with its travel times laid out for the vector unit. */
#pragma once

#include "solver/search/subproblem.h"

typedef struct {
    int count;
    Block *all;     /* `to` is NULL until it has been laid out */
    unsigned *bars; /* by block and then by the submatrix's sampler: the lanes that they may not serve */
    ShortLanes *times;
} Blocks;

Blocks *blocks_new(const Subproblem *sub);
void blocks_free(Blocks *blocks);
/* Fills in the block, and gives its sites their short times in the subproblem. */
void blocks_lay_out(Blocks *blocks, Subproblem *sub, int number);

/* The last block repeats the last site in its spare lanes. */
static inline Node blocks_site_in_lane(const Subproblem *sub, int number, int lane) {
    return LESSER(number * LANE_COUNT + lane, sub->site_count - 1);
}
