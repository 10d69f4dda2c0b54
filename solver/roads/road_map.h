/* A road network, prepared for routing. It holds only arrays of plain values, so a file can stand in for them.
 *
 * A link runs from one junction to the next. A vertex is a link in one direction, numbered 2 * link + direction, so
 * that a turn is an arc and can have a time or be forbidden. Past those come copies of vertices, for a driver who is
 * part of the way through a restriction. */
#pragma once

#include "solver/roads/network.h"
#include "solver/roads/road_cost.h"

/* Where a link's direction lies: cut off by gates, one-way streets or an extract's edge; on roads that no other
 * touches; or in a large part, all of which can be driven to and from. */
typedef enum { FOOTING_NONE, FOOTING_ISLAND, FOOTING_MAIN } Footing;

typedef struct {
    RoadCost costs[2];   /* ROAD_NEVER where it is closed */
    int32_t first_point; /* its last is the one before the next link's first */
    uint8_t footings[2], road_class;
    bool is_stoppable;
} Link;

typedef struct {
    int32_t head;
    uint16_t tenths, weight;
} Turn;

/* Of the hierarchy, between ranks. */
typedef struct {
    RoadCost cost;
    int32_t higher;
    int32_t middle; /* the rank that a shortcut passes, or -1 */
} RoadArc;

/* Arcs that lead up from a rank, and those that come down to it. */
enum { UPWARD, DOWNWARD };

/* The box around the roads, and the square cells into which it is cut. */
typedef struct {
    RoadPoint least, most, cell;
    int32_t columns, rows;
} MapFrame;

typedef struct {
    MapFrame frame;
    RoadPoints points;
    LIST_OF(Link) links; /* and one more, which ends the last one's points */
    Indices turn_starts; /* by vertex, and one more */
    LIST_OF(Turn) turns;
    Indices copied; /* by copy: the vertex that it is a copy of */
    Indices rank_of, vertex_at;
    Indices arc_starts[2]; /* by rank, and one more */
    LIST_OF(RoadArc) arcs[2];
    Indices cell_starts, cell_links;
    MapLabels labels;
} RoadMap;

/* Frees the arrays of one that was not read from a file. */
void road_map_release(RoadMap *map);

static inline int32_t road_map_link_count(const RoadMap *map) {
    return (int32_t)map->links.count - 1;
}

/* The vertex itself, or the one that it is a copy of. */
static inline int32_t road_map_original(const RoadMap *map, int32_t vertex) {
    return vertex < 2 * road_map_link_count(map) ? vertex : map->copied.items[vertex - 2 * road_map_link_count(map)];
}

static inline RoadCost road_map_cost(const RoadMap *map, int32_t original) {
    return map->links.items[original / 2].costs[original % 2];
}

static inline int link_point_count(const Link *link) {
    return link[1].first_point - link->first_point;
}

/* In the order in which they are driven. */
static inline RoadPoint road_map_point(const RoadMap *map, int32_t original, int index) {
    const Link *link = &map->links.items[original / 2];
    return map->points.items[original % 2 ? link[1].first_point - 1 - index : link->first_point + index];
}

static inline RoadCost turn_cost(const Turn *turn) {
    return road_cost_of(turn->weight, turn->tenths, 0);
}
