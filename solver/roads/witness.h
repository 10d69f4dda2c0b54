/* Finds the shortcuts that must stand in for a vertex once it is taken out of a graph. */
#pragma once

#include "solver/roads/road_map.h"

/* A vertex that is still in the graph. `higher` is just the other end, until it is taken out. */
typedef struct {
    RoadArc *arcs; /* those that leave, and then those that arrive */
    uint16_t leaving, count, capacity;
    bool is_in_batch; /* it may be taken out at the same time */

} Remaining;

typedef struct {
    RoadCost cost;
    int32_t from, to;
} Shortcut;

typedef LIST_OF(Shortcut) Shortcuts;
typedef struct Witness Witness;

/* The memory for one thread's searches; free it with free. */
Witness *witness_new(void);
/* Appends one for each way through the vertex that has no other as good, as far as a search of so many vertices sees.
 */
void witness_find_shortcuts(Witness *witness, const Remaining *graph, int32_t vertex, int most_settled,
                            Shortcuts *shortcuts);
