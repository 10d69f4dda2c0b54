#include "solver/roads/footing.h"

/* A part of so many vertices is a land of its own, though another is larger. */
enum { LEAST_MAIN_PART = 1000 };

/* Gabow's path-based search for strongly connected parts, with its own stack. */
typedef struct {
    const RoadMap *map;
    int32_t
        *numbers; /* by vertex: 0 until it is reached, then its place among `open` from 1, then minus its part's size */
    Indices open, bounds, path, next_turns;
    int32_t largest;
} Walk;

static void enter(Walk *walk, int32_t vertex) {
    LIST_ADD(walk->open, vertex);
    walk->numbers[vertex] = (int32_t)walk->open.count;
    LIST_ADD(walk->bounds, walk->numbers[vertex]);
    LIST_ADD(walk->path, vertex);
    LIST_ADD(walk->next_turns, walk->map->turn_starts.items[vertex]);
}

static void leave(Walk *walk, int32_t vertex) {
    walk->path.count--;
    walk->next_turns.count--;
    if (walk->bounds.items[walk->bounds.count - 1] != walk->numbers[vertex])
        return;
    walk->bounds.count--;
    int32_t size = (int32_t)walk->open.count - walk->numbers[vertex] + 1;
    for (int32_t i = 0; i < size; i++)
        walk->numbers[walk->open.items[--walk->open.count]] = -size;
    walk->largest = GREATER(walk->largest, size);
}

static void walk_from(Walk *walk, int32_t root) {
    for (enter(walk, root); walk->path.count > 0;) {
        int32_t vertex = walk->path.items[walk->path.count - 1], *next = &walk->next_turns.items[walk->path.count - 1];
        if (*next == walk->map->turn_starts.items[vertex + 1]) {
            leave(walk, vertex);
            continue;
        }
        int32_t head = walk->map->turns.items[(*next)++].head;
        if (walk->numbers[head] == 0)
            enter(walk, head);
        while (walk->numbers[head] > 0 && walk->bounds.items[walk->bounds.count - 1] > walk->numbers[head])
            walk->bounds.count--;
    }
}

static void mark_main(RoadMap *map) {
    int32_t count = (int32_t)map->turn_starts.count - 1;
    Walk walk = {.map = map, .numbers = NEW_ARRAY(int32_t, count)};
    for (int32_t vertex = 0; vertex < count; vertex++)
        if (walk.numbers[vertex] == 0)
            walk_from(&walk, vertex);
    for (int32_t vertex = 0; vertex < count; vertex++) {
        int32_t original = road_map_original(map, vertex);
        if (-walk.numbers[vertex] >= LESSER(walk.largest, LEAST_MAIN_PART) && road_map_cost(map, original) < ROAD_NEVER)
            map->links.items[original / 2].footings[original % 2] = FOOTING_MAIN;
    }
    void *arrays[] = {walk.numbers, walk.open.items, walk.bounds.items, walk.path.items, walk.next_turns.items};
    for (int i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
}

void footing_find(const Junctions *junctions, RoadMap *map) {
    mark_main(map);
    int32_t count = 2 * road_map_link_count(map);
    bool *is_joined = NEW_ARRAY(bool, junctions->network->points.count);
    Indices waiting = {0};
    for (int32_t vertex = 0; vertex < count; vertex++) {
        if (map->links.items[vertex / 2].footings[vertex % 2] == FOOTING_MAIN)
            LIST_ADD(waiting, junctions->start_of[vertex]);
        while (waiting.count > 0) {
            int32_t point = waiting.items[--waiting.count];
            for (int32_t at = junctions->leaving_starts[point];
                 !is_joined[point] && at < junctions->leaving_starts[point + 1]; at++)
                LIST_ADD(waiting, junctions->start_of[junctions->leaving[at] ^ 1]);
            is_joined[point] = true;
        }
    }
    for (int32_t vertex = 0; vertex < count; vertex++)
        if (!is_joined[junctions->start_of[vertex]] && road_map_cost(map, vertex) < ROAD_NEVER)
            map->links.items[vertex / 2].footings[vertex % 2] = FOOTING_ISLAND;
    free(waiting.items);
    free(is_joined);
}
