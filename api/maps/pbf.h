/* Reads OpenStreetMap's PBF format, and trusts nothing in it. */
#pragma once

#include "solver/base/control.h"
#include "solver/roads/network.h"
#include <glib.h>
#include <stdbool.h>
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

typedef struct Pbf Pbf;

/* Borrows the bytes. Each returns NULL or false with what is wrong, to follow the file's name. */
Pbf *pbf_open(const uint8_t *bytes, size_t size, const char **why);
bool pbf_read(Pbf *pbf, const PbfPass *pass, int threads, Control *control, const char **why);
void pbf_free(Pbf *pbf);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pbf, pbf_free)
