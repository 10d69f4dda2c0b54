#include "solver/roads/table.h"

#include "solver/base/parallel.h"
#include "solver/model/problem.h"
#include "solver/roads/climb.h"

enum { LANES = 16, ARCS_AHEAD = 24, CACHE_LINE = 64 };

typedef struct {
    RoadCost lanes[LANES];
} Labels;

typedef LIST_OF(Labels) LabelList;

/* The side with fewer places climbs. The other's ranks are swept, with their arcs laid out in the order of use. */
typedef struct {
    const RoadMap *map;
    const TableQuery *query;
    const Control *control;
    int side;
    const Snap *climbers, *swept;
    int climber_count, swept_count;
    Seeds ends; /* their ranks are places in the sweep */
    Climb sweep;
    Indices arc_starts;
    LIST_OF(RoadArc) arcs;
    atomic_int next;
} Sweep;

static inline void relax(Labels *restrict to, const Labels *restrict from, RoadCost cost) {
    for (int lane = 0; lane < LANES; lane++)
        to->lanes[lane] = LESSER(to->lanes[lane], from->lanes[lane] + cost);
}

static inline Labels unreached(void) {
    Labels labels;
    for (int lane = 0; lane < LANES; lane++)
        labels.lanes[lane] = ROAD_NEVER;
    return labels;
}

VECTORISED static void go_up(const Sweep *sweep, const Seeds *seeds, const Climb *climb, Labels *labels) {
    const int32_t *starts = sweep->map->arc_starts[sweep->side].items;
    const RoadArc *arcs = sweep->map->arcs[sweep->side].items;
    for (int64_t i = 0; i < climb->ranks.count; i++)
        labels[i] = unreached();
    for (int64_t i = 0; i < seeds->count; i++) {
        RoadCost *label = &labels[climb_index(climb, seeds->items[i].rank)].lanes[seeds->items[i].place];
        *label = LESSER(*label, seeds->items[i].cost);
    }
    for (int64_t i = 0; i < climb->ranks.count; i++) {
        Labels here = labels[i];
        for (int32_t at = starts[climb->ranks.items[i]]; at < starts[climb->ranks.items[i] + 1]; at++)
            relax(&labels[climb_index(climb, arcs[at].higher)], &here, arcs[at].cost);
    }
}

VECTORISED static void come_down(const Sweep *sweep, const Climb *climb, const Labels *climbed, Labels *labels) {
    for (int64_t i = sweep->sweep.ranks.count - 1; i >= 0; i--) {
        int32_t rank = sweep->sweep.ranks.items[i];
        Labels here = climb_has(climb, rank) ? climbed[climb_index(climb, rank)] : unreached();
        for (int32_t at = sweep->arc_starts.items[i + 1] - 1; at >= sweep->arc_starts.items[i]; at--) {
            const Labels *coming = &labels[sweep->arcs.items[GREATER(at - ARCS_AHEAD, 0)].higher];
            __builtin_prefetch(coming->lanes);
            __builtin_prefetch(coming->lanes + LANES / 2);
            relax(&here, &labels[sweep->arcs.items[at].higher], sweep->arcs.items[at].cost);
        }
        labels[i] = here;
    }
}

VECTORISED static void write_cells(const Sweep *sweep, int first, int count, const Labels *labels) {
    const TableQuery *query = sweep->query;
    bool are_rows = sweep->side == UPWARD;
    for (int64_t place = 0, end = 0; place < sweep->swept_count; place++) {
        Labels here = unreached();
        for (; end < sweep->ends.count && sweep->ends.items[end].place == place; end++)
            relax(&here, &labels[sweep->ends.items[end].rank], sweep->ends.items[end].cost);
        for (int lane = 0; lane < count; lane++) {
            int64_t row = are_rows ? first + lane : place, column = are_rows ? place : first + lane,
                    cell = row * query->stride + column;
            RoadCost cost = here.lanes[lane];
            if (query->from[row].link == query->to[column].link)
                cost = LESSER(cost, snaps_direct_cost(sweep->map, &query->from[row], &query->to[column]));
            query->seconds[cell] =
                cost < ROAD_NEVER ? (int32_t)(road_cost_tenths(cost) * query->factor / 10 + 0.5) : NO_ROAD;
            query->metres[cell] = cost < ROAD_NEVER ? road_cost_metres(cost) : NO_ROAD;
        }
    }
}

static void work(void *context, int thread) {
    (void)thread;
    Sweep *sweep = context;
    Seeds seeds = {0};
    Climb climb = {0};
    LabelList climbed = {0};
    char *room = RAW_ARRAY(char, sweep->sweep.ranks.count *(int64_t)sizeof(Labels) + CACHE_LINE);
    Labels *labels = (Labels *)(room + CACHE_LINE - (uintptr_t)room % CACHE_LINE);
    for (int first;
         (first = atomic_fetch_add(&sweep->next, LANES)) < sweep->climber_count && !sweep->control->cancel;) {
        int count = LESSER(sweep->climber_count - first, LANES);
        seeds_find(sweep->map, sweep->climbers + first, count, sweep->side, &seeds);
        climb_from(&climb, sweep->map, &seeds, sweep->side);
        RESERVE(climbed.items, climbed.capacity, climb.ranks.count);
        go_up(sweep, &seeds, &climb, climbed.items);
        come_down(sweep, &climb, climbed.items, labels);
        write_cells(sweep, first, count, labels);
    }
    free(room);
    free(climbed.items);
    free(seeds.items);
    climb_release(&climb);
}

static void lay_out(Sweep *sweep, int side) {
    const RoadMap *map = sweep->map;
    seeds_find(map, sweep->swept, sweep->swept_count, side, &sweep->ends);
    climb_from(&sweep->sweep, map, &sweep->ends, side);
    for (int64_t i = 0; i < sweep->ends.count; i++)
        sweep->ends.items[i].rank = climb_index(&sweep->sweep, sweep->ends.items[i].rank);
    LIST_MAKE(sweep->arc_starts, sweep->sweep.ranks.count + 1);
    for (int64_t i = 0; i < sweep->sweep.ranks.count; i++) {
        const int32_t *starts = &map->arc_starts[side].items[sweep->sweep.ranks.items[i]];
        for (int32_t at = starts[0]; at < starts[1]; at++)
            LIST_ADD(sweep->arcs, (RoadArc){map->arcs[side].items[at].cost,
                                            climb_index(&sweep->sweep, map->arcs[side].items[at].higher), -1});
        sweep->arc_starts.items[i + 1] = (int32_t)sweep->arcs.count;
    }
}

void road_table_compute(const RoadMap *map, const TableQuery *query, int threads, const Control *control) {
    if (query->from_count == 0 || query->to_count == 0)
        return;
    bool are_rows = query->from_count <= query->to_count;
    Sweep sweep = {.map = map,
                   .query = query,
                   .control = control,
                   .side = are_rows ? UPWARD : DOWNWARD,
                   .climbers = are_rows ? query->from : query->to,
                   .swept = are_rows ? query->to : query->from,
                   .climber_count = LESSER(query->from_count, query->to_count),
                   .swept_count = GREATER(query->from_count, query->to_count)};
    lay_out(&sweep, are_rows ? DOWNWARD : UPWARD);
    threads = LESSER(threads, (sweep.climber_count + LANES - 1) / LANES);
    parallel_for(threads, threads, work, &sweep);
    climb_release(&sweep.sweep);
    free(sweep.ends.items);
    free(sweep.arc_starts.items);
    free(sweep.arcs.items);
}
