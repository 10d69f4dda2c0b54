#include "api/maps/drawing.h"

#include "api/maps/road_places.h"
#include "solver/base/random.h"
#include "solver/roads/path.h"

enum { MOST_LEGS = 20000 };
#define LINE_TOLERANCE_M 4.0
#define FARTHEST_FROM_A_ROAD_M 5000.0
#define EQUATOR_M 40075000.0

struct LegDrawer {
    const RoadMap *map;
    PathFinder *finder;
    GHashTable *legs; /* by both ends: the points, or nothing if there is no way */
    RoadPoints points;
};

LegDrawer *leg_drawer_new(const RoadMap *map) {
    LegDrawer *drawer = g_new(LegDrawer, 1);
    *drawer =
        (LegDrawer){map, path_finder_new(map), g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free), {0}};
    return drawer;
}

void leg_drawer_free(LegDrawer *drawer) {
    path_finder_free(drawer->finder);
    g_hash_table_unref(drawer->legs);
    free(drawer->points.items);
    g_free(drawer);
}

static RoadPoint point_of(const json_t *position) {
    return road_point_at(json_number_value(json_object_get(position, "lon")),
                         json_number_value(json_object_get(position, "lat")));
}

static char *find_leg(LegDrawer *drawer, RoadPoint from, RoadPoint to) {
    Snap start = snapping_find(drawer->map, from), end = snapping_find(drawer->map, to);
    drawer->points.count = 0;
    if (MAX(start.away_m, end.away_m) <= FARTHEST_FROM_A_ROAD_M)
        path_find(drawer->finder, &start, &end, &drawer->points);
    path_simplify(&drawer->points, 0, LINE_TOLERANCE_M);
    GString *out = g_string_new("");
    for (int64_t i = 0; i < drawer->points.count; i++)
        g_string_append_printf(out, "%s[%s]", i > 0 ? "," : "", road_point_text(drawer->points.items[i]).text);
    return g_string_free(out, false);
}

bool leg_draw(void *context, const json_t *from, const json_t *to, GString *line) {
    LegDrawer *drawer = context;
    g_autofree char *key =
        g_strconcat(road_point_text(point_of(from)).text, ";", road_point_text(point_of(to)).text, NULL);
    char *points = g_hash_table_lookup(drawer->legs, key);
    if (!points && g_hash_table_size(drawer->legs) < MOST_LEGS)
        g_hash_table_insert(drawer->legs, g_strdup(key), points = find_leg(drawer, point_of(from), point_of(to)));
    if (points && *points)
        put_raw(line, NULL, points);
    return points && *points;
}

typedef struct {
    double tiles; /* across the world */
    int column, row;
    RoadPoint least, most;
} Tile;

static RoadPoint corner_of(const Tile *tile, double across, double down) {
    return road_point_at((tile->column + across) / tile->tiles * 360 - 180,
                         atan(sinh(M_PI * (1 - 2 * (tile->row + down) / tile->tiles))) * 180 / M_PI);
}

static void put_tile_point(GString *out, const Tile *tile, RoadPoint point, const char *x_key, const char *y_key) {
    double down = (1 - asinh(tan(CLAMP(point.lat / 1e6, -89, 89) * M_PI / 180)) / M_PI) / 2;
    put_integer(out, x_key, llround(((point.lon / 1e6 + 180) / 360 * tile->tiles - tile->column) * TILE_UNITS));
    put_integer(out, y_key, llround((down * tile->tiles - tile->row) * TILE_UNITS));
}

/* No link strays further from its ends than it is long. */
static bool may_cross(const RoadMap *map, int32_t index, const Tile *tile, double squeeze) {
    const Link *link = &map->links.items[index];
    RoadPoint start = map->points.items[link->first_point];
    double reach = road_cost_metres(MIN(link->costs[0], link->costs[1])) / METRES_A_MICRODEGREE;
    return start.lat + reach >= tile->least.lat && start.lat - reach <= tile->most.lat &&
           start.lon + reach / squeeze >= tile->least.lon && start.lon - reach / squeeze <= tile->most.lon;
}

static void put_roads(GString *out, const RoadMap *map, const Tile *tile, int zoom) {
    static const int least_zooms[] = {
        [ROAD_MOTORWAY] = 6, [ROAD_PRIMARY] = 8,  [ROAD_SECONDARY] = 9, [ROAD_TERTIARY] = 10,
        [ROAD_MINOR] = 11,   [ROAD_SERVICE] = 14, [ROAD_FERRY] = 9};
    double squeeze = road_point_squeeze(tile->least);
    RoadPoints line = {0};
    put_open(out, "roads", '[');
    for (int32_t index = 0; index < road_map_link_count(map); index++) {
        const Link *link = &map->links.items[index];
        if (zoom < least_zooms[link->road_class] || !may_cross(map, index, tile, squeeze))
            continue;
        for (line.count = 0; line.count < link_point_count(link);) {
            RoadPoint point = road_map_point(map, 2 * index, (int)line.count);
            LIST_ADD(line, point);
        }
        path_simplify(&line, 0, 2 * EQUATOR_M * squeeze / tile->tiles / TILE_UNITS);
        put_open(out, NULL, '[');
        put_integer(out, NULL, link->road_class);
        for (int64_t i = 0; i < line.count; i++)
            put_tile_point(out, tile, line.items[i], NULL, NULL);
        put_close(out, ']');
    }
    put_close(out, ']');
    free(line.items);
}

GString *map_tile(const RoadMap *map, int zoom, int column, int row) {
    static const int least_zooms[LABEL_RANKS] = {5, 9, 11, 13, 13};
    Tile tile = {.tiles = 1 << zoom, .column = column, .row = row};
    tile.least = corner_of(&tile, -0.02, 1.02);
    tile.most = corner_of(&tile, 1.02, -0.02);
    GString *out = g_string_new("{");
    put_roads(out, map, &tile, zoom);
    put_open(out, "labels", '[');
    /* A name may reach in from the next tile. */
    RoadBox wider = {corner_of(&tile, -0.5, 1.1), corner_of(&tile, 1.5, -0.1)};
    for (const MapLabel *label = map->labels.items; label && label < map->labels.items + map->labels.count; label++) {
        if (zoom < least_zooms[label->rank] || !road_box_holds(wider, (RoadBox){label->point, label->point}))
            continue;
        put_open(out, NULL, '{');
        put_string(out, "name", label->name);
        put_integer(out, "rank", label->rank);
        put_tile_point(out, &tile, label->point, "x", "y");
        put_close(out, '}');
    }
    return g_string_append(out, "]}");
}

void map_adopt_problem(const RoadMap *map, json_t *problem) {
    /* Links lie along a curve, so a run of them is a district. */
    enum { DISTRICT_LINKS = 30000 };
    int links = MIN(road_map_link_count(map), DISTRICT_LINKS), first = (road_map_link_count(map) - links) / 2;
    Random random = {1};
    for (const char *const *kind = (const char *[]){"samplers", "laboratories", "locations", NULL}; *kind; kind++)
        for (size_t i = 0; i < json_array_size(json_object_get(problem, *kind)); i++) {
            RoadPoint point =
                snapping_find(map, road_map_point(map, 2 * (first + random_below(&random, links)), 1)).point;
            json_object_set_new(json_array_get(json_object_get(problem, *kind), i),
                                **kind == 's' ? "depot" : "position",
                                json_pack("{sfsf}", "lat", point.lat / 1e6, "lon", point.lon / 1e6));
        }
}
