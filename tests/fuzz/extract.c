/* An extract, prepared and routed on. */
#include "api/maps/extract.h"
#include "api/maps/drawing.h"
#include "solver/roads/path.h"
#include "solver/roads/table.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    RoadMap map;
    Control control = {0};
    if (extract_prepare(&map, data, size, 1, &control))
        return 0;
    Snap snaps[] = {snapping_find(&map, map.frame.least), snapping_find(&map, map.frame.most),
                    snapping_find(&map, (RoadPoint){0})};
    int32_t seconds[9], metres[9];
    road_table_compute(&map, &(TableQuery){snaps, snaps, 3, 3, 1, seconds, metres, 3}, 1, &control);
    PathFinder *finder = path_finder_new(&map);
    RoadPoints line = {0};
    RoadCost cost = path_find(finder, &snaps[0], &snaps[1], &line);
    g_assert_true(cost == ROAD_NEVER || road_cost_metres(cost) == metres[1]);
    path_simplify(&line, 0, 4);
    g_string_free(map_tile(&map, 14, 8192, 8191), true);
    free(line.items);
    path_finder_free(finder);
    road_map_release(&map);
    return 0;
}
