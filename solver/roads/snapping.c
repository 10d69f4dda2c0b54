#include "solver/roads/snapping.h"

enum { LINKS_IN_A_CELL = 4, MOST_CELLS_ACROSS = 4096, SMALLEST_CELL = 500 };
#define ISLAND_GAP_M 1000.0
#define ISLAND_NEARNESS 0.25

static Footing footing_of(const Link *link) {
    return link->is_stoppable ? (Footing)GREATER(link->footings[0], link->footings[1]) : FOOTING_NONE;
}

static MapFrame frame_of(const RoadMap *map) {
    MapFrame frame = {.least = map->points.items[0], .most = map->points.items[0]};
    for (const RoadPoint *point = map->points.items; point < map->points.items + map->points.count; point++) {
        frame.least = (RoadPoint){LESSER(frame.least.lon, point->lon), LESSER(frame.least.lat, point->lat)};
        frame.most = (RoadPoint){GREATER(frame.most.lon, point->lon), GREATER(frame.most.lat, point->lat)};
    }
    double squeeze = road_point_squeeze((RoadPoint){0, frame.least.lat / 2 + frame.most.lat / 2});
    double width = (frame.most.lon - frame.least.lon) * squeeze, height = frame.most.lat - frame.least.lat;
    double side = fmax(sqrt(width * height * LINKS_IN_A_CELL / (double)map->links.count),
                       fmax(width, height) / fmin((double)map->links.count, MOST_CELLS_ACROSS));
    side = fmax(side, SMALLEST_CELL);
    frame.cell = (RoadPoint){(int32_t)fmin(side / squeeze, 360e6), (int32_t)side};
    frame.columns = (frame.most.lon - frame.least.lon) / frame.cell.lon + 1;
    frame.rows = (frame.most.lat - frame.least.lat) / frame.cell.lat + 1;
    return frame;
}

static RoadPoint point_between(RoadPoint from, RoadPoint to, double share) {
    return (RoadPoint){from.lon + (int32_t)lround((to.lon - from.lon) * share),
                       from.lat + (int32_t)lround((to.lat - from.lat) * share)};
}

/* Counts the link in each cell that it passes, or lists it there. Every point of it is within half a cell of one. */
static void enter_link(RoadMap *map, int32_t link, bool counts) {
    const MapFrame *frame = &map->frame;
    int32_t last_cell = -1;
    for (int i = 0; i + 1 < link_point_count(&map->links.items[link]); i++) {
        RoadPoint from = road_map_point(map, 2 * link, i), to = road_map_point(map, 2 * link, i + 1);
        int steps = GREATER(abs(to.lon - from.lon) / frame->cell.lon, abs(to.lat - from.lat) / frame->cell.lat) + 1;
        for (int step = 0; step <= steps; step++) {
            RoadPoint point = point_between(from, to, (double)step / steps);
            int32_t cell = (point.lat - frame->least.lat) / frame->cell.lat * frame->columns +
                           (point.lon - frame->least.lon) / frame->cell.lon;
            if (cell != last_cell && counts)
                map->cell_starts.items[cell + 2]++;
            else if (cell != last_cell)
                map->cell_links.items[map->cell_starts.items[cell + 1]++] = link;
            last_cell = cell;
        }
    }
}

void snapping_index(RoadMap *map) {
    map->frame = frame_of(map);
    int64_t cells = (int64_t)map->frame.columns * map->frame.rows;
    LIST_MAKE(map->cell_starts, cells + 2);
    for (int pass = 0; pass < 2; pass++) {
        for (int32_t link = 0; link < road_map_link_count(map); link++)
            if (footing_of(&map->links.items[link]) != FOOTING_NONE)
                enter_link(map, link, pass == 0);
        for (int64_t cell = 0; pass == 0 && cell < cells; cell++)
            map->cell_starts.items[cell + 2] += map->cell_starts.items[cell + 1];
        if (pass == 0)
            LIST_MAKE(map->cell_links, map->cell_starts.items[cells + 1]);
    }
}

static void try_link(const RoadMap *map, int32_t link, RoadPoint place, double squeeze, Snap *best) {
    const RoadPoint *points = map->points.items + map->links.items[link].first_point;
    for (int i = 0; i + 1 < link_point_count(&map->links.items[link]); i++) {
        double east = (points[i + 1].lon - points[i].lon) * squeeze, north = points[i + 1].lat - points[i].lat;
        double to_east = (place.lon - points[i].lon) * squeeze, to_north = place.lat - points[i].lat;
        double along = (east * to_east + north * to_north) / GREATER(east * east + north * north, 1e-9);
        along = along < 0 ? 0 : LESSER(along, 1);
        to_east -= east * along;
        to_north -= north * along;
        double away_m = sqrt(to_east * to_east + to_north * to_north) * METRES_A_MICRODEGREE;
        if (away_m < best->away_m)
            *best = (Snap){link, i, 0, away_m, point_between(points[i], points[i + 1], along)};
    }
}

static double share_of(const RoadMap *map, const Snap *snap) {
    const RoadPoint *points = map->points.items + map->links.items[snap->link].first_point;
    double before = road_point_metres(points[snap->segment], snap->point), whole = 0;
    for (int i = 0; i + 1 < link_point_count(&map->links.items[snap->link]); i++) {
        before += i == snap->segment ? whole : 0;
        whole += road_point_metres(points[i], points[i + 1]);
    }
    return whole > 0 ? fmin(before / whole, 1) : 0;
}

Snap snapping_find(const RoadMap *map, RoadPoint place) {
    const MapFrame *frame = &map->frame;
    RoadPoint inside = {LESSER(GREATER(place.lon, frame->least.lon), frame->most.lon),
                        LESSER(GREATER(place.lat, frame->least.lat), frame->most.lat)};
    double squeeze = road_point_squeeze(place),
           cell_m = fmin(frame->cell.lon * squeeze, frame->cell.lat) * METRES_A_MICRODEGREE;
    double outside_m = hypot((place.lon - inside.lon) * squeeze, place.lat - inside.lat) * METRES_A_MICRODEGREE;
    int column = (inside.lon - frame->least.lon) / frame->cell.lon,
        row = (inside.lat - frame->least.lat) / frame->cell.lat;
    Snap best[] = {
        [FOOTING_ISLAND] = {.link = -1, .away_m = INFINITY}, [FOOTING_MAIN] = {.link = -1, .away_m = INFINITY}};
    for (int ring = 0; ring < GREATER(frame->columns, frame->rows) &&
                       best[FOOTING_MAIN].away_m >= hypot(outside_m, fmax(ring - 1.5, 0) * cell_m);
         ring++)
        for (int y = GREATER(row - ring, 0); y <= LESSER(row + ring, frame->rows - 1); y++)
            for (int x = column - ring; x <= column + ring; x += abs(y - row) == ring ? 1 : 2 * ring) {
                const int32_t *starts =
                    x >= 0 && x < frame->columns ? &map->cell_starts.items[y * frame->columns + x] : NULL;
                for (int32_t at = starts ? starts[0] : 0; starts && at < starts[1]; at++)
                    try_link(map, map->cell_links.items[at], place, squeeze,
                             &best[footing_of(&map->links.items[map->cell_links.items[at]])]);
            }
    bool is_on_island = best[FOOTING_MAIN].away_m > ISLAND_GAP_M &&
                        best[FOOTING_ISLAND].away_m < best[FOOTING_MAIN].away_m * ISLAND_NEARNESS;
    Snap snap = best[is_on_island ? FOOTING_ISLAND : FOOTING_MAIN];
    snap.share = snap.link >= 0 ? share_of(map, &snap) : 0;
    return snap;
}
