#include "api/maps/pbf_block.h"
#include <glib.h>

/* The field numbers of osmformat.proto. */
enum {
    BLOCK_STRINGS = 1,
    BLOCK_GROUP = 2,
    BLOCK_GRANULARITY = 17,
    BLOCK_LAT_OFFSET = 19,
    BLOCK_LON_OFFSET = 20,
    BLOCK_FIELDS
};
enum { GROUP_NODE = 1, GROUP_DENSE_NODES, GROUP_WAY, GROUP_RELATION };
enum {
    ID = 1,
    KEYS = 2,
    VALUES = 3,
    LAT = 8,
    LON = 9,
    DENSE_TAGS = 10,
    WAY_REFS = 8,
    ROLES = 8,
    MEMBER_IDS = 9,
    MEMBER_KINDS = 10,
    ELEMENT_FIELDS
};
enum { USUAL_GRANULARITY = 100, MOST_TAGS = 256 };

typedef struct {
    const PbfPass *pass;
    double granularity, lat_offset, lon_offset; /* in billionths of a degree */
    LIST_OF(const char *) strings, roles;
    LIST_OF(int64_t) refs, kinds;
    OsmTag tags[MOST_TAGS];
} Block;

static const char *string_at(const Block *block, Slice *slice, uint64_t index) {
    if (index < (uint64_t)block->strings.count)
        return block->strings.items[index];
    slice_fail(slice);
    return "";
}

static void add_tag(Block *block, OsmElement *element, const char *key, const char *value) {
    if (element->tags.count < MOST_TAGS)
        block->tags[element->tags.count++] = (OsmTag){key, value};
}

static RoadPoint point_of(const Block *block, Slice *slice, int64_t lat, int64_t lon) {
    double north = (block->lat_offset + block->granularity * (double)lat) / 1000,
           east = (block->lon_offset + block->granularity * (double)lon) / 1000;
    if (fabs(north) <= 90e6 && fabs(east) <= 180e6)
        return (RoadPoint){(int32_t)lround(east), (int32_t)lround(north)};
    slice_fail(slice);
    return (RoadPoint){0};
}

static void read_dense_nodes(Block *block, Slice bytes) {
    ProtoField fields[ELEMENT_FIELDS];
    slice_fields(bytes, fields, ELEMENT_FIELDS);
    Slice *tags = &fields[DENSE_TAGS].bytes;
    for (int64_t id = 0, lat = 0, lon = 0; slice_has_more(&fields[ID].bytes) && !*bytes.is_damaged;) {
        OsmElement node = {.kind = OSM_NODE, .id = slice_delta(&fields[ID].bytes, &id), .tags.items = block->tags};
        node.point =
            point_of(block, &bytes, slice_delta(&fields[LAT].bytes, &lat), slice_delta(&fields[LON].bytes, &lon));
        for (uint64_t key; slice_has_more(tags) && (key = slice_number(tags)) != 0;)
            add_tag(block, &node, string_at(block, &bytes, key), string_at(block, &bytes, slice_number(tags)));
        block->pass->take(block->pass->context, &node);
    }
}

static void read_element(Block *block, OsmKind kind, Slice bytes) {
    ProtoField fields[ELEMENT_FIELDS];
    slice_fields(bytes, fields, ELEMENT_FIELDS);
    OsmElement element = {.kind = kind,
                          .id = kind == OSM_NODE ? from_zigzag(fields[ID].value) : (int64_t)fields[ID].value,
                          .tags.items = block->tags};
    while (slice_has_more(&fields[KEYS].bytes))
        add_tag(block, &element, string_at(block, &bytes, slice_number(&fields[KEYS].bytes)),
                string_at(block, &bytes, slice_number(&fields[VALUES].bytes)));
    if (kind == OSM_NODE)
        element.point = point_of(block, &bytes, from_zigzag(fields[LAT].value), from_zigzag(fields[LON].value));
    Slice *refs = &fields[kind == OSM_WAY ? WAY_REFS : MEMBER_IDS].bytes;
    block->refs.count = block->kinds.count = block->roles.count = 0;
    for (int64_t ref = 0; slice_has_more(refs);) {
        LIST_ADD(block->refs, slice_delta(refs, &ref));
        if (kind != OSM_RELATION)
            continue;
        LIST_ADD(block->kinds, (int64_t)slice_number(&fields[MEMBER_KINDS].bytes));
        LIST_ADD(block->roles, string_at(block, &bytes, slice_number(&fields[ROLES].bytes)));
    }
    element.refs = block->refs.items;
    element.kinds = block->kinds.items;
    element.roles = block->roles.items;
    element.ref_count = (int)block->refs.count;
    if (!*bytes.is_damaged)
        block->pass->take(block->pass->context, &element);
}

/* Returns their text. Each string's key and length leave room for its NUL. */
static char *read_strings(Block *block, Slice table) {
    char *text = RAW_ARRAY(char, table.end - table.at + 1), *next = text;
    for (ProtoField field; slice_field(&table, &field); *next++ = '\0') {
        LIST_ADD(block->strings, next);
        next = mempcpy(next, field.bytes.at, (size_t)(field.bytes.end - field.bytes.at));
    }
    return text;
}

unsigned pbf_block_read(Slice bytes, const PbfPass *pass) {
    ProtoField fields[BLOCK_FIELDS];
    slice_fields(bytes, fields, BLOCK_FIELDS);
    Block block = {.pass = pass,
                   .granularity =
                       fields[BLOCK_GRANULARITY].number ? (double)fields[BLOCK_GRANULARITY].value : USUAL_GRANULARITY,
                   .lat_offset = (double)(int64_t)fields[BLOCK_LAT_OFFSET].value,
                   .lon_offset = (double)(int64_t)fields[BLOCK_LON_OFFSET].value};
    char *text = read_strings(&block, fields[BLOCK_STRINGS].bytes);
    unsigned kinds = 0;
    for (ProtoField group; slice_field(&bytes, &group);)
        for (ProtoField item;
             group.number == BLOCK_GROUP && slice_field(&group.bytes, &item) && item.number <= GROUP_RELATION;) {
            OsmKind kind = item.number == GROUP_WAY ? OSM_WAY : item.number == GROUP_RELATION ? OSM_RELATION : OSM_NODE;
            kinds |= 1U << kind;
            if (pass->kinds >> kind & 1 && item.number == GROUP_DENSE_NODES)
                read_dense_nodes(&block, item.bytes);
            else if (pass->kinds >> kind & 1)
                read_element(&block, kind, item.bytes);
        }
    void *arrays[] = {text, block.strings.items, block.roles.items, block.refs.items, block.kinds.items};
    for (int i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    return kinds;
}
