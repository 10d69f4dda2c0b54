#include "api/maps/road_table.h"

#include "solver/roads/table.h"
#include "solver/rules/loads.h"

RoadTable *road_table_new(const char *source, double factor, int capacity) {
    RoadTable *table = g_atomic_rc_box_new(RoadTable);
    *table = (RoadTable){.source = g_strdup(source),
                         .factor = factor,
                         .capacity = capacity,
                         .places = NEW_ARRAY(RoadPoint, capacity),
                         .snaps = NEW_ARRAY(Snap, capacity),
                         .seconds = RAW_ARRAY(int32_t, (int64_t)capacity * capacity),
                         .metres = RAW_ARRAY(int32_t, (int64_t)capacity * capacity)};
    return table;
}

static void clear(void *memory) {
    RoadTable *table = memory;
    g_free(table->source);
    free(table->places);
    free(table->snaps);
    free(table->seconds);
    free(table->metres);
}

void road_table_release(RoadTable *table) {
    g_atomic_rc_box_release_full(table, clear);
}

void road_table_copy(RoadTable *table, const RoadTable *other, const int *indices, int count) {
    table->lacks_distances = other->lacks_distances;
    table->lacks_roads = other->lacks_roads;
    for (int64_t from = 0; from < count; from++) {
        table->places[from] = other->places[indices[from]];
        table->snaps[from] = other->snaps[indices[from]];
        for (int to = 0; to < count; to++) {
            int64_t cell = (int64_t)indices[from] * other->capacity + indices[to];
            table->seconds[from * table->capacity + to] = other->seconds[cell];
            table->metres[from * table->capacity + to] = other->metres[cell];
        }
    }
}

void road_table_fill_from_map(Growth growth, const RoadMap *map, int threads, const Control *control) {
    RoadTable *table = growth.table;
    for (int place = growth.known; place < growth.count; place++)
        table->snaps[place] = snapping_find(map, table->places[place]);
    int64_t first_row = (int64_t)growth.known * table->capacity;
    const Snap *added = table->snaps + growth.known;
    road_table_compute(map,
                       &(TableQuery){added, table->snaps, growth.count - growth.known, growth.count, table->factor,
                                     table->seconds + first_row, table->metres + first_row, table->capacity},
                       threads, control);
    road_table_compute(map,
                       &(TableQuery){table->snaps, added, growth.known, growth.count - growth.known, table->factor,
                                     table->seconds + growth.known, table->metres + growth.known, table->capacity},
                       threads, control);
}

void road_table_survey(Growth growth) {
    int lacking = 0;
    for (int64_t from = 0; from < growth.count; from++)
        for (int to = from < growth.known ? growth.known : 0; to < growth.count; to++)
            lacking |= growth.table->seconds[from * growth.table->capacity + to] == NO_ROAD;
    if (lacking)
        growth.table->lacks_roads = true;
}

static bool lacks_roads_among(const RoadTable *table, const int *indices, int count) {
    for (int from = 0; table->lacks_roads && from < count; from++)
        for (int to = 0; to < count; to++)
            if (table->seconds[(int64_t)indices[from] * table->capacity + indices[to]] == NO_ROAD)
                return true;
    return false;
}

static void give_back(void *table) {
    road_table_release(table);
}

void road_table_lend(RoadTable *table, const RoadPlaces *places, const int *indices, Input *input, Errors *errors) {
    Problem *problem = input->problem;
    int errors_before = errors->count;
    for (Node node = 0; node < problem_place_count(problem); node++) {
        int index = problem->places[node].position.index = indices[places->number_of[node]];
        if (table->snaps[index].away_m > input->travel.max_snap_m && problem_leader(problem, node) == node)
            road_place_refuse(problem, node, table->snaps[index].away_m, errors);
    }
    if (errors->count > errors_before)
        return;
    problem->travel = (Travel){.model = TRAVEL_MATRIX,
                               .side = table->capacity,
                               .durations_s = table->seconds,
                               .distances_m = table->lacks_distances ? NULL : table->metres,
                               .asymmetric = true,
                               .lacks_roads = lacks_roads_among(table, indices, (int)places->points.count),
                               .is_borrowed = true};
    input->travel.times = g_bytes_new_with_free_func(table, sizeof *table, give_back, g_atomic_rc_box_acquire(table));
    loads_prepare(problem);
}
