/* The ranks that can be climbed to from some places, which are all that a way from or to them passes on that side. */
#pragma once

#include "solver/roads/snapping.h"

/* Where a way from a place joins the hierarchy, or one to it leaves that. */
typedef struct {
    RoadCost cost;
    int32_t rank, place, direction;
} Seed;

typedef LIST_OF(Seed) Seeds;

/* The side is UPWARD for ways from the places, and DOWNWARD for ways to them. The seeds are in the places' order. */
void seeds_find(const RoadMap *map, const Snap *places, int count, int side, Seeds *seeds);
/* Along the link that both are on, or ROAD_NEVER. */
RoadCost snaps_direct_cost(const RoadMap *map, const Snap *from, const Snap *to);

typedef struct {
    Indices ranks;   /* rising */
    uint64_t *bits;  /* by rank */
    int32_t *before; /* by word of those: how many ranks the earlier words hold */
} Climb;

/* Starts from a zeroed climb, or reuses one of the same map. */
void climb_from(Climb *climb, const RoadMap *map, const Seeds *seeds, int side);
void climb_release(Climb *climb);

static inline bool climb_has(const Climb *climb, int32_t rank) {
    return climb->bits[rank / 64] >> (rank % 64) & 1;
}

/* Its place in `ranks`. */
static inline int32_t climb_index(const Climb *climb, int32_t rank) {
    return climb->before[rank / 64] + __builtin_popcountll(climb->bits[rank / 64] & (((uint64_t)1 << (rank % 64)) - 1));
}
