/* Times and distances between many places. Sixteen places climb the hierarchy in one vector, and sweep down the part of
 * it that leads to the others (RPHAST, Delling et al. 2011). */
#pragma once

#include "solver/base/control.h"
#include "solver/roads/snapping.h"

typedef struct {
    const Snap *from, *to;
    int from_count, to_count;
    double factor;             /* on each time */
    int32_t *seconds, *metres; /* a row for each of `from`; NO_ROAD where there is no way */
    int64_t stride;            /* from one row to the next */
} TableQuery;

/* A cancel leaves it unfinished. */
void road_table_compute(const RoadMap *map, const TableQuery *query, int threads, const Control *control);
