/* OpenStreetMap's elements, and a pass over them. */
#pragma once

#include "solver/roads/network.h"
#include <stdint.h>

typedef struct {
    const char *key, *value;
} OsmTag;

typedef struct {
    const OsmTag *items;
    int count;
} OsmTags;

typedef enum { OSM_NODE, OSM_WAY, OSM_RELATION } OsmKind;

/* All that it points to lasts for one call. */
typedef struct {
    OsmKind kind;
    int64_t id;
    OsmTags tags;
    RoadPoint point;      /* of a node */
    const int64_t *refs;  /* a way's nodes, or a relation's members */
    const int64_t *kinds; /* of those members */
    const char **roles;   /* likewise */
    int ref_count;
} OsmElement;

typedef struct {
    unsigned kinds; /* a bit for each OsmKind that is wanted */
    void (*take)(void *context, const OsmElement *element);
    void *context;
    int permille; /* by which a whole pass raises the control's progress */
} PbfPass;
