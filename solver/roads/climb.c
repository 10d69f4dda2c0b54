#include "solver/roads/climb.h"

static RoadCost cost_up_to(const RoadMap *map, const Snap *snap, int direction) {
    return road_cost_share(map->links.items[snap->link].costs[direction], direction ? 1 - snap->share : snap->share);
}

/* A way starts with the turn at the link's end, so that it can come round to a place behind it. */
static void add_departures(const RoadMap *map, int32_t vertex, Seed seed, Seeds *seeds) {
    RoadCost rest = road_map_cost(map, vertex) - seed.cost;
    for (int32_t at = map->turn_starts.items[vertex]; at < map->turn_starts.items[vertex + 1]; at++) {
        seed.cost = road_cost_add(rest, turn_cost(&map->turns.items[at]));
        seed.rank = map->rank_of.items[map->turns.items[at].head];
        LIST_ADD(*seeds, seed);
    }
}

static void add_arrivals(const RoadMap *map, int32_t vertex, Seed seed, Seeds *seeds) {
    LIST_ADD(*seeds, seed);
    for (int32_t copy = 0; copy < map->copied.count; copy++)
        if (map->copied.items[copy] == vertex) {
            seed.rank = map->rank_of.items[2 * road_map_link_count(map) + copy];
            LIST_ADD(*seeds, seed);
        }
}

void seeds_find(const RoadMap *map, const Snap *places, int count, int side, Seeds *seeds) {
    seeds->count = 0;
    for (int place = 0; place < count; place++)
        for (int direction = 0; direction < 2; direction++) {
            int32_t vertex = 2 * places[place].link + direction;
            if (map->links.items[vertex / 2].footings[direction] == FOOTING_NONE)
                continue;
            Seed seed = {cost_up_to(map, &places[place], direction), map->rank_of.items[vertex], place, direction};
            (side == UPWARD ? add_departures : add_arrivals)(map, vertex, seed, seeds);
        }
}

RoadCost snaps_direct_cost(const RoadMap *map, const Snap *from, const Snap *to) {
    int direction = to->share < from->share;
    if (from->link == to->link && from->share == to->share)
        return 0;
    if (from->link != to->link || map->links.items[from->link].costs[direction] == ROAD_NEVER)
        return ROAD_NEVER;
    return cost_up_to(map, to, direction) - cost_up_to(map, from, direction);
}

void climb_from(Climb *climb, const RoadMap *map, const Seeds *seeds, int side) {
    int32_t words = (int32_t)(map->rank_of.count / 64 + 1);
    uint64_t *bits = climb->bits = climb->bits ? climb->bits : NEW_ARRAY(uint64_t, words);
    climb->before = climb->before ? climb->before : RAW_ARRAY(int32_t, words);
    while (climb->ranks.count > 0)
        bits[climb->ranks.items[--climb->ranks.count] / 64] = 0;
    for (int64_t i = 0; i < seeds->count; i++)
        bits[seeds->items[i].rank / 64] |= (uint64_t)1 << (seeds->items[i].rank % 64);
    const int32_t *starts = map->arc_starts[side].items;
    for (int32_t word = 0; word < words; word++) {
        if (bits[word])
            climb->before[word] = (int32_t)climb->ranks.count;
        /* Each arc leads higher, so it adds only bits that are still to come. */
        for (uint64_t done = 0, left; (left = bits[word] & ~done); done |= left & -left) {
            int32_t rank = word * 64 + __builtin_ctzll(left);
            LIST_ADD(climb->ranks, rank);
            for (int32_t at = starts[rank]; at < starts[rank + 1]; at++) {
                uint32_t higher = (uint32_t)map->arcs[side].items[at].higher;
                bits[higher / 64] |= (uint64_t)1 << (higher % 64);
            }
        }
    }
}

void climb_release(Climb *climb) {
    free(climb->ranks.items);
    free(climb->bits);
    free(climb->before);
}
