/* A problem's places, as road tables know them. */
#pragma once

#include "api/json/errors.h"
#include "api/problem/input.h"
#include "solver/roads/network.h"

static inline RoadPoint road_point_at(double lon, double lat) {
    return (RoadPoint){(int32_t)lround(lon * 1e6), (int32_t)lround(lat * 1e6)};
}

static inline RoadPoint road_point_of(const Place *place) {
    return road_point_at(place->position.x, place->position.y);
}

/* For a table of g_direct_hash. */
static inline gpointer road_point_key(RoadPoint point) {
    return GSIZE_TO_POINTER((gsize)(uint32_t)point.lon << 32 ^ (uint32_t)(point.lat + 31 * (int64_t)point.lon));
}

typedef struct {
    char text[32];
} PointText;

/* "longitude,latitude" */
PointText road_point_text(RoadPoint point);

typedef struct {
    RoadPoint least, most;
} RoadBox;

static inline bool road_box_holds(RoadBox box, RoadBox other) {
    return other.least.lon >= box.least.lon && other.least.lat >= box.least.lat && other.most.lon <= box.most.lon &&
           other.most.lat <= box.most.lat;
}

/* Around the problem's places, but for those where somebody is now and, unless `with_requests`, its requests. */
RoadBox road_box_of(const Problem *problem, bool with_requests);

/* Each distinct one. Requests and waypoints come and go, so they are last, and the others keep their numbers. */
typedef struct {
    RoadPoints points;
    int *number_of; /* by node */
} RoadPlaces;

RoadPlaces road_places_of(const Problem *problem);
void road_places_clear(RoadPlaces *places);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(RoadPlaces, road_places_clear)
/* Has the roster show each place's number as its position's `index`. */
void road_places_number(const RoadPlaces *places, Input *input);
/* Lists the place as too far from any road. */
void road_place_refuse(const Problem *problem, Node node, double away_m, Errors *errors);
/* An input that has its road times, as a problem on a matrix of its own. It has to have been read from one document,
 * which this changes. */
GString *road_problem_write(const Input *input);
