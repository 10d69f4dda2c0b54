/* What a stretch of road costs, as one integer, so that every search breaks ties alike. From the top it holds the
 * weight by which routes are chosen and the time, both in tenths of a second, and then the metres. */
#pragma once

#include <math.h>
#include <stdint.h>

typedef int64_t RoadCost;

enum { COST_TIME_SHIFT = 22, COST_WEIGHT_SHIFT = 42, COST_MOST_TENTHS = (1 << 20) - 1, COST_MOST_METRES_A_TENTH = 4 };
/* A weight of 29 hours. No weight is below its time, nor any road faster than 144 km/h, so under this no
 * field runs into the next. */
#define ROAD_NEVER ((RoadCost)1 << 62)

static inline int32_t road_cost_tenths(RoadCost cost) {
    return (int32_t)(cost >> COST_TIME_SHIFT) & COST_MOST_TENTHS;
}

static inline int32_t road_cost_metres(RoadCost cost) {
    return (int32_t)(cost & ((1 << COST_TIME_SHIFT) - 1));
}

static inline RoadCost road_cost_of(int64_t weight, int64_t tenths, int64_t metres) {
    return weight << COST_WEIGHT_SHIFT | tenths << COST_TIME_SHIFT | metres;
}

/* That share of each field. */
static inline RoadCost road_cost_share(RoadCost cost, double share) {
    return road_cost_of(llround((double)(cost >> COST_WEIGHT_SHIFT) * share), llround(road_cost_tenths(cost) * share),
                        llround(road_cost_metres(cost) * share));
}

static inline RoadCost road_cost_add(RoadCost one, RoadCost other) {
    return one < ROAD_NEVER - other ? one + other : ROAD_NEVER;
}
