/* The hierarchy against a plain search of the turns. */
#include "solver/roads/climb.h"
#include "solver/roads/path.h"
#include "solver/roads/preparing.h"
#include "solver/roads/table.h"
#include "tests/unit/support.h"

enum { PLACES = 21 };

static void add_way(Network *network, Random *random, const int32_t *points, int count) {
    /* Few speeds, so that ties are common. */
    float kmh = 18.0F * (float)random_between(random, 1, 3);
    int kind = random_below(random, 12);
    LIST_ADD(network->ways, (Way){(int32_t)network->refs.count,
                                  count,
                                  {kmh, kind < 2 ? 0 : kmh},
                                  0,
                                  kind == 2 ? 0.5F : 1,
                                  {kind == 3, kind == 3},
                                  true});
    for (int i = 0; i < count; i++)
        LIST_ADD(network->refs, points[i]);
}

/* Follows ways that meet, from a random one. */
static void add_restriction(Network *network, Random *random) {
    Restriction restriction = {(int32_t)network->members.count, random_between(random, 2, 4), -1,
                               random_below(random, 4) == 0};
    int32_t way = random_below(random, (int)network->ways.count);
    for (int member = 0; member < restriction.member_count; member++) {
        LIST_ADD(network->members, way);
        const Way *last = &network->ways.items[way];
        int32_t point = network->refs.items[last->first_ref + last->ref_count - 1];
        restriction.via_point = member == 0 && restriction.member_count == 2 ? point : restriction.via_point;
        for (int32_t other = 0; other < network->ways.count; other++)
            way = network->refs.items[network->ways.items[other].first_ref] == point && random_below(random, 3) > 0
                      ? other
                      : way;
    }
    LIST_ADD(network->restrictions, restriction);
}

static RoadMap random_map(uint64_t seed, int threads) {
    Random random = {seed};
    Network network = {0};
    int side = random_between(&random, 3, 14), wobble = seed % 2 ? 300 : 0;
    for (int point = 0; point < side * side; point++) {
        LIST_ADD(network.points, (RoadPoint){point % side * 900 + random_between(&random, 0, wobble),
                                             point / side * 900 + random_between(&random, 0, wobble)});
        LIST_ADD(network.marks, (uint8_t)(POINT_IS_KNOWN | (random_below(&random, 30) == 0 ? POINT_IS_BARRED : 0)));
    }
    for (int point = 0; point < side * side; point++) {
        if (point % side + 1 < side && (point == 0 || random_below(&random, 6) > 0))
            add_way(&network, &random, (int32_t[]){point, point + 1}, 2);
        if (point + 2 * side < side * side && random_below(&random, 2) > 0)
            add_way(&network, &random, (int32_t[]){point, point + side, point + 2 * side},
                    random_between(&random, 2, 3));
    }
    for (int i = 0; i < 2 * side; i++)
        add_restriction(&network, &random);
    RoadMap map;
    assert_true(road_map_prepare(&map, &network, threads, &(Control){0}));
    return map;
}

static RoadCost by_dijkstra(const RoadMap *map, const Snap *from, const Snap *to) {
    int count = (int)map->rank_of.count;
    g_autofree RoadCost *costs = g_new(RoadCost, count);
    g_autofree bool *is_settled = g_new0(bool, count);
    for (int vertex = 0; vertex < count; vertex++)
        costs[vertex] = ROAD_NEVER;
    Seeds seeds = {0};
    seeds_find(map, from, 1, UPWARD, &seeds);
    for (int i = 0; i < seeds.count; i++) {
        RoadCost *cost = &costs[map->vertex_at.items[seeds.items[i].rank]];
        *cost = MIN(*cost, seeds.items[i].cost);
    }
    for (int step = 0; step < count; step++) {
        int here = -1;
        for (int vertex = 0; vertex < count; vertex++)
            here = !is_settled[vertex] && (here < 0 || costs[vertex] < costs[here]) ? vertex : here;
        is_settled[here] = true;
        for (int at = map->turn_starts.items[here]; at < map->turn_starts.items[here + 1]; at++) {
            const Turn *turn = &map->turns.items[at];
            costs[turn->head] =
                MIN(costs[turn->head],
                    road_cost_add(costs[here], road_map_cost(map, road_map_original(map, here)) + turn_cost(turn)));
        }
    }
    RoadCost least = snaps_direct_cost(map, from, to);
    seeds_find(map, to, 1, DOWNWARD, &seeds);
    for (int i = 0; i < seeds.count; i++)
        least = MIN(least, road_cost_add(costs[map->vertex_at.items[seeds.items[i].rank]], seeds.items[i].cost));
    free(seeds.items);
    return least;
}

static RoadPoint anywhere(const RoadMap *map, Random *random) {
    return (RoadPoint){random_between(random, -500, map->frame.most.lon + 500),
                       random_between(random, -500, map->frame.most.lat + 500)};
}

static void assert_line(PathFinder *finder, const Snap *from, const Snap *to, RoadCost cost) {
    RoadPoints line = {0};
    assert_int_equal(path_find(finder, from, to, &line), cost);
    double metres = 0;
    for (int i = 1; i < line.count; i++)
        metres += road_point_metres(line.items[i - 1], line.items[i]);
    assert_true(cost == ROAD_NEVER ? line.count == 0
                                   : fabs(metres - road_cost_metres(cost)) <= 2 + (double)line.count / 2);
    free(line.items);
}

TEST(tables_and_lines_equal_a_plain_search) {
    int copies = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        RoadMap map = random_map(seed, 1 + (int)seed % 3);
        Random random = {seed};
        Snap snaps[PLACES];
        for (int i = 0; i < PLACES; i++)
            snaps[i] = snapping_find(&map, anywhere(&map, &random));
        /* Either side may be the shorter, and so climb. */
        int rows = seed % 4 < 2 ? PLACES : 18, columns = seed % 4 < 2 ? 18 : PLACES;
        int32_t seconds[PLACES][PLACES], metres[PLACES][PLACES];
        road_table_compute(&map, &(TableQuery){snaps, snaps, rows, columns, 1, *seconds, *metres, PLACES}, 2,
                           &(Control){0});
        PathFinder *finder = path_finder_new(&map);
        for (int from = 0; from < rows; from++) {
            int to = random_below(&random, columns);
            RoadCost cost = by_dijkstra(&map, &snaps[from], &snaps[to]);
            assert_int_equal(seconds[from][to], cost < ROAD_NEVER ? (road_cost_tenths(cost) + 5) / 10 : NO_ROAD);
            assert_int_equal(metres[from][to], cost < ROAD_NEVER ? road_cost_metres(cost) : NO_ROAD);
            assert_line(finder, &snaps[from], &snaps[to], cost);
        }
        copies += (int)map.copied.count;
        path_finder_free(finder);
        road_map_release(&map);
    }
    assert_true(copies > 100);
}

TEST(a_place_snaps_to_the_nearest_point_of_the_main_part) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        RoadMap map = random_map(seed, 1);
        RoadPoint place = anywhere(&map, &(Random){seed});
        Snap snap = snapping_find(&map, place);
        double nearest = INFINITY;
        for (int link = 0; link < road_map_link_count(&map); link++)
            for (int i = 1; i < link_point_count(&map.links.items[link]) &&
                            MAX(map.links.items[link].footings[0], map.links.items[link].footings[1]) == FOOTING_MAIN;
                 i++) {
                RoadPoint from = road_map_point(&map, 2 * link, i - 1), to = road_map_point(&map, 2 * link, i);
                for (int step = 0; step <= 200; step++)
                    nearest = MIN(nearest,
                                  road_point_metres(place, (RoadPoint){from.lon + (to.lon - from.lon) * step / 200,
                                                                       from.lat + (to.lat - from.lat) * step / 200}));
            }
        assert_true(fabs(snap.away_m - nearest) < 1 || nearest > 1000);
        road_map_release(&map);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(tables_and_lines_equal_a_plain_search),
                                       cmocka_unit_test(a_place_snaps_to_the_nearest_point_of_the_main_part)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
