#include "solver/roads/links.h"

#include "solver/base/ranked.h"

#define LIGHTS_S 2.0

typedef struct {
    int32_t way, first_ref, last_ref;
    float way_m; /* 0 unless the way has a duration */
} Piece;

typedef LIST_OF(Piece) Pieces;

static double metres_between(const Network *network, int32_t first_ref, int32_t last_ref) {
    double metres = 0;
    for (const int32_t *ref = network->refs.items + first_ref; ref < network->refs.items + last_ref; ref++)
        if (network->marks.items[ref[0]] & network->marks.items[ref[1]] & POINT_IS_KNOWN)
            metres += road_point_metres(network->points.items[ref[0]], network->points.items[ref[1]]);
    return metres;
}

static Pieces find_pieces(const Network *network) {
    const int32_t *refs = network->refs.items;
    const uint8_t *marks = network->marks.items;
    uint8_t *uses = NEW_ARRAY(uint8_t, network->points.count);
    for (int64_t ref = 0; ref < network->refs.count; ref++)
        uses[refs[ref]] = (uint8_t)LESSER(uses[refs[ref]] + 1, 2);
    Pieces pieces = {0};
    for (int32_t index = 0; index < network->ways.count; index++) {
        const Way *way = &network->ways.items[index];
        int32_t last = way->first_ref + way->ref_count - 1;
        float way_m = way->duration_s > 0 ? (float)metres_between(network, way->first_ref, last) : 0;
        for (int32_t first = way->first_ref, ref = first + 1; ref <= last; ref++) {
            if (!(marks[refs[first]] & marks[refs[ref]] & POINT_IS_KNOWN)) {
                first = ref;
            } else if (ref == last || uses[refs[ref]] > 1 || marks[refs[ref]] & POINT_IS_BARRED ||
                       !(marks[refs[ref + 1]] & POINT_IS_KNOWN)) {
                LIST_ADD(pieces, (Piece){index, first, ref, way_m});
                first = ref;
            }
        }
    }
    free(uses);
    return pieces;
}

/* Along a Z-shaped curve, so that links that are near each other are near in memory too. */
static int64_t curve_position(RoadPoint point) {
    uint64_t east = (uint32_t)(point.lon + 180000000), north = (uint32_t)(point.lat + 90000000), position = 0;
    for (int bit = 8; bit < 29; bit++)
        position |= (east >> bit & 1) << (2 * bit) | (north >> bit & 1) << (2 * bit + 1);
    return (int64_t)position;
}

static RoadCost cost_of(const Network *network, const Piece *piece, double metres, int direction) {
    const Way *way = &network->ways.items[piece->way];
    if (way->speeds_kmh[direction] <= 0)
        return ROAD_NEVER;
    double driving_s =
        piece->way_m > 0 ? way->duration_s * metres / piece->way_m : metres * 3.6 / way->speeds_kmh[direction];
    double waiting_s = 0;
    for (int32_t ref = piece->first_ref + 1 - direction; ref <= piece->last_ref - direction; ref++)
        waiting_s +=
            network->marks.items[network->refs.items[ref]] & POINT_HAS_LIGHTS_FORWARD << direction ? LIGHTS_S : 0;
    double tenths = fmax(10 * (driving_s + waiting_s), ceil(metres / COST_MOST_METRES_A_TENTH));
    double weight = fmax(tenths + 10 * driving_s * (1 / way->appeal - 1), 1);
    return weight < COST_MOST_TENTHS ? road_cost_of(llround(weight), llround(tenths), llround(metres)) : ROAD_NEVER;
}

static void add_link(const Network *network, const Piece *piece, RoadMap *map) {
    const Way *way = &network->ways.items[piece->way];
    double metres = metres_between(network, piece->first_ref, piece->last_ref);
    LIST_ADD(map->links, (Link){.costs = {cost_of(network, piece, metres, 0), cost_of(network, piece, metres, 1)},
                                .first_point = (int32_t)map->points.count,
                                .road_class = way->road_class,
                                .is_stoppable = way->is_stoppable});
    for (int32_t ref = piece->first_ref; ref <= piece->last_ref; ref++)
        LIST_ADD(map->points, network->points.items[network->refs.items[ref]]);
}

Junctions links_cut(const Network *network, RoadMap *map) {
    Pieces pieces = find_pieces(network);
    int32_t count = (int32_t)pieces.count;
    Ranked *order = RAW_ARRAY(Ranked, count);
    for (int32_t i = 0; i < count; i++)
        order[i] = (Ranked){curve_position(network->points.items[network->refs.items[pieces.items[i].first_ref]]), i};
    ranked_sort(order, count);
    Junctions junctions = {network, RAW_ARRAY(int32_t, count), RAW_ARRAY(int32_t, 2 * (int64_t)count),
                           NEW_ARRAY(int32_t, network->points.count + 2), RAW_ARRAY(int32_t, 2 * (int64_t)count)};
    for (int64_t link = 0; link < count; link++) {
        const Piece *piece = &pieces.items[order[link].item];
        add_link(network, piece, map);
        junctions.way_of[link] = piece->way;
        junctions.start_of[2 * link] = network->refs.items[piece->first_ref];
        junctions.start_of[2 * link + 1] = network->refs.items[piece->last_ref];
    }
    LIST_ADD(map->links, (Link){.first_point = (int32_t)map->points.count});
    for (int32_t vertex = 0; vertex < 2 * count; vertex++)
        junctions.leaving_starts[junctions.start_of[vertex] + 2]++;
    for (int64_t point = 0; point < network->points.count; point++)
        junctions.leaving_starts[point + 2] += junctions.leaving_starts[point + 1];
    for (int32_t vertex = 0; vertex < 2 * count; vertex++)
        junctions.leaving[junctions.leaving_starts[junctions.start_of[vertex] + 1]++] = vertex;
    free(order);
    free(pieces.items);
    return junctions;
}

void junctions_release(Junctions *junctions) {
    free(junctions->way_of);
    free(junctions->start_of);
    free(junctions->leaving_starts);
    free(junctions->leaving);
}
