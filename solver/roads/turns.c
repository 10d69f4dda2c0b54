#include "solver/roads/turns.h"

#include "solver/roads/restrictions.h"

#define SHARPEST_TURN_S 7.5
#define TURNING_ROUND_S 20.0
/* A road's heading is taken this far from the junction, past any kink. */
#define SIGHT_M 10.0
/* Nearly an hour, so that a private road is no short cut. Past so many roads, a junction is a fault of the map. */
enum { PRIVATE_WEIGHT = 32000, MOST_ROADS = 32 };

/* In half turns from east, against the clock. */
static float heading_of(const RoadMap *map, int32_t vertex) {
    RoadPoint start = road_map_point(map, vertex, 0), ahead = road_map_point(map, vertex, 1);
    for (int i = 2; i < link_point_count(&map->links.items[vertex / 2]) && road_point_metres(start, ahead) < SIGHT_M;
         i++)
        ahead = road_map_point(map, vertex, i);
    return (float)(atan2((double)ahead.lat - start.lat, ((double)ahead.lon - start.lon) * road_point_squeeze(start)) /
                   M_PI);
}

/* Next to nothing for going straight on, and half of the most for a right angle. */
static double turning_s(float back, float ahead) {
    double sharpness = fabs(fabs((double)back - ahead) - 1);
    return SHARPEST_TURN_S / (1 + exp(13 * (0.5 - sharpness)));
}

typedef struct {
    const Junctions *junctions;
    RoadMap *map;
    const Restrictions *restrictions;
    const float *headings;
} Turning;

static const Way *way_of(const Turning *turning, int32_t vertex) {
    return &turning->junctions->network->ways.items[turning->junctions->way_of[vertex / 2]];
}

static Turn turn_into(const Turning *turning, int32_t from, int32_t to, int roads) {
    const Way *before = way_of(turning, from), *after = way_of(turning, to);
    double seconds = to == (from ^ 1) ? SHARPEST_TURN_S + TURNING_ROUND_S
                     : roads > 2 || (before->road_class == ROAD_FERRY) != (after->road_class == ROAD_FERRY)
                         ? turning_s(turning->headings[from ^ 1], turning->headings[to])
                         : 0;
    uint16_t tenths = (uint16_t)lround(10 * seconds);
    return (Turn){to, tenths, after->is_private[to % 2] && !before->is_private[from % 2] ? PRIVATE_WEIGHT : tenths};
}

/* A driver turns round only at a barrier, or where no other road runs both ways. */
static void add_turns(const Turning *turning, int32_t vertex) {
    const Junctions *junctions = turning->junctions;
    RoadMap *map = turning->map;
    int32_t from = road_map_original(map, vertex), point = junctions->start_of[from ^ 1];
    const int32_t *leaving = junctions->leaving + junctions->leaving_starts[point];
    int roads = LESSER(junctions->leaving_starts[point + 1] - junctions->leaving_starts[point], MOST_ROADS),
        two_way_roads = 0;
    bool is_barred = junctions->network->marks.items[point] & POINT_IS_BARRED;
    for (int i = 0; i < roads; i++)
        two_way_roads += road_map_cost(map, leaving[i]) < ROAD_NEVER && road_map_cost(map, leaving[i] ^ 1) < ROAD_NEVER;
    for (int i = 0; i < roads && road_map_cost(map, from) < ROAD_NEVER; i++) {
        if (road_map_cost(map, leaving[i]) == ROAD_NEVER ||
            (leaving[i] == (from ^ 1) ? !is_barred && two_way_roads > 1 : is_barred))
            continue;
        Turn turn = turn_into(turning, from, leaving[i], roads);
        if ((turn.head = restrictions_follow(turning->restrictions, vertex, leaving[i])) >= 0)
            LIST_ADD(map->turns, turn);
    }
}

void turns_find(const Junctions *junctions, RoadMap *map) {
    Restrictions *restrictions = restrictions_new(junctions, map);
    int32_t originals = 2 * road_map_link_count(map);
    float *headings = RAW_ARRAY(float, originals);
    for (int32_t vertex = 0; vertex < originals; vertex++)
        headings[vertex] = heading_of(map, vertex);
    LIST_MAKE(map->turn_starts, originals + map->copied.count + 1);
    for (int32_t vertex = 0; vertex < originals + map->copied.count; vertex++) {
        add_turns(&(Turning){junctions, map, restrictions, headings}, vertex);
        map->turn_starts.items[vertex + 1] = (int32_t)map->turns.count;
    }
    free(headings);
    restrictions_free(restrictions);
}
