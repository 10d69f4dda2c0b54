/* The roads that a car may use, as an extract draws them. */
#pragma once

#include "solver/base/base.h"
#include <math.h>

/* In millionths of a degree. */
typedef struct {
    int32_t lon, lat;
} RoadPoint;

#define METRES_A_MICRODEGREE 0.111195

/* How much shorter a degree of longitude is there than one of latitude. */
static inline double road_point_squeeze(RoadPoint point) {
    return fmax(cos(point.lat * (M_PI / 180e6)), 0.01);
}

/* For points that are near each other. */
static inline double road_point_metres(RoadPoint from, RoadPoint to) {
    double east = ((double)to.lon - from.lon) * road_point_squeeze((RoadPoint){0, from.lat / 2 + to.lat / 2}),
           north = (double)to.lat - from.lat;
    return sqrt(east * east + north * north) * METRES_A_MICRODEGREE;
}

/* What holds at a point. */
enum { POINT_IS_KNOWN = 1, POINT_IS_BARRED = 2, POINT_HAS_LIGHTS_FORWARD = 4, POINT_HAS_LIGHTS_BACKWARD = 8 };

typedef enum {
    ROAD_MOTORWAY,
    ROAD_PRIMARY,
    ROAD_SECONDARY,
    ROAD_TERTIARY,
    ROAD_MINOR,
    ROAD_SERVICE,
    ROAD_FERRY
} RoadClass;

/* Each pair is along the way's points, and against them. */
typedef struct {
    int32_t first_ref, ref_count;
    float speeds_kmh[2]; /* 0 where it is closed */
    float duration_s;    /* of the whole way, in place of its speed; or 0 */
    float appeal;        /* at most 1: a driver weighs its time by the inverse */
    bool is_private[2];  /* to be entered only for a place on it */
    bool is_stoppable;   /* a place may lie on it */
    uint8_t road_class;
} Way;

/* A turn restriction. Its members are the way from, any ways by which it leads, and the way to. */
typedef struct {
    int32_t first_member, member_count;
    int32_t via_point; /* -1 if it leads by ways */
    bool is_only;      /* the turn is the only one allowed, and not forbidden */
} Restriction;

enum { LABEL_CITY, LABEL_TOWN, LABEL_VILLAGE, LABEL_SUBURB, LABEL_HAMLET, LABEL_RANKS };

/* The name of a settlement. */
typedef struct {
    RoadPoint point;
    uint8_t rank;
    char name[55];
} MapLabel;

typedef LIST_OF(int32_t) Indices;
typedef LIST_OF(RoadPoint) RoadPoints;
typedef LIST_OF(MapLabel) MapLabels;

typedef struct {
    RoadPoints points;
    LIST_OF(uint8_t) marks; /* by point */
    LIST_OF(Way) ways;
    Indices refs; /* the ways' points */
    LIST_OF(Restriction) restrictions;
    Indices members; /* their ways */
    MapLabels labels;
} Network;

static inline void network_release(Network *network) {
    void *arrays[] = {network->points.items,       network->marks.items,   network->ways.items,  network->refs.items,
                      network->restrictions.items, network->members.items, network->labels.items};
    for (int i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    *network = (Network){0};
}
