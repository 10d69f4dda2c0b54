#include "api/maps/extract.h"

#include "api/maps/car.h"
#include "solver/roads/preparing.h"

enum { PASS_PERMILLE = 60, MOST_MEMBERS = 32, MOST_REFS = 1 << 28 };

/* A restriction as the extract has it, until all ways are known. */
typedef struct {
    int64_t from, to, via_node;
    int first_via, via_count;
    bool is_only;
} Pending;

typedef struct {
    Network network;
    GHashTable *points, *ways; /* by id: the index, from 1 */
    LIST_OF(Pending) pending;
    LIST_OF(int64_t) vias;
} Reading;

static int32_t index_of(GHashTable *table, int64_t id) {
    return GPOINTER_TO_INT(g_hash_table_lookup(table, GSIZE_TO_POINTER(id))) - 1;
}

static void add_index(GHashTable *table, int64_t id, int64_t count) {
    g_hash_table_insert(table, GSIZE_TO_POINTER(id), GINT_TO_POINTER(count));
}

static void take_way(Reading *reading, const OsmElement *element) {
    Network *network = &reading->network;
    Way way;
    if (element->ref_count < 2 || network->refs.count >= MOST_REFS || !car_way(element->tags, &way))
        return;
    way.first_ref = (int32_t)network->refs.count;
    for (int i = 0; i < element->ref_count; i++) {
        int32_t point = index_of(reading->points, element->refs[i]);
        if (point < 0) {
            point = (int32_t)g_hash_table_size(reading->points);
            add_index(reading->points, element->refs[i], point + 1);
        }
        if (i == 0 || element->refs[i] != element->refs[i - 1])
            LIST_ADD(network->refs, point);
    }
    way.ref_count = (int32_t)network->refs.count - way.first_ref;
    LIST_ADD(network->ways, way);
    add_index(reading->ways, element->id, network->ways.count);
}

static bool has_role(const OsmElement *relation, int member, OsmKind kind, const char *role) {
    return relation->kinds[member] == kind && g_str_equal(relation->roles[member], role);
}

/* No entry may have several ways from, and no exit several ways to. */
static void take_relation(Reading *reading, const OsmElement *relation) {
    Pending pending = {.first_via = (int)reading->vias.count};
    if (relation->ref_count > MOST_MEMBERS || !car_restriction(relation->tags, &pending.is_only))
        return;
    for (int i = 0; i < relation->ref_count; i++) {
        pending.via_node = has_role(relation, i, OSM_NODE, "via") ? relation->refs[i] : pending.via_node;
        if (has_role(relation, i, OSM_WAY, "via"))
            LIST_ADD(reading->vias, relation->refs[i]);
    }
    pending.via_count = (int)reading->vias.count - pending.first_via;
    for (int from = 0; from < relation->ref_count; from++)
        for (int to = 0; to < relation->ref_count; to++) {
            pending.from = relation->refs[from];
            pending.to = relation->refs[to];
            if (has_role(relation, from, OSM_WAY, "from") && has_role(relation, to, OSM_WAY, "to"))
                LIST_ADD(reading->pending, pending);
        }
}

static void take_label(Network *network, const OsmElement *node) {
    const char *place = osm_tag(node->tags, "place"), *name = place ? osm_tag(node->tags, "name") : NULL, *end;
    static const char *const kinds[LABEL_RANKS] = {"city", "town", "village", "suburb", "hamlet"};
    int rank = name ? 0 : LABEL_RANKS;
    while (rank < LABEL_RANKS && !g_str_equal(kinds[rank], place))
        rank++;
    if (rank == LABEL_RANKS)
        return;
    MapLabel label = {node->point, (uint8_t)rank, ""};
    g_utf8_validate(name, (gssize)strnlen(name, sizeof label.name - 1), &end);
    memcpy(label.name, name, (size_t)(end - name));
    LIST_ADD(network->labels, label);
}

static void take_element(void *context, const OsmElement *element) {
    Reading *reading = context;
    if (element->kind != OSM_NODE) {
        (element->kind == OSM_WAY ? take_way : take_relation)(reading, element);
        return;
    }
    int32_t point = index_of(reading->points, element->id);
    if (point >= 0) {
        reading->network.points.items[point] = element->point;
        reading->network.marks.items[point] =
            (uint8_t)(POINT_IS_KNOWN | (element->tags.count > 0 ? car_point(element->tags) : 0));
    }
    take_label(&reading->network, element);
}

static void settle_restriction(Reading *reading, const Pending *pending) {
    Network *network = &reading->network;
    Restriction restriction = {(int32_t)network->members.count, pending->via_count + 2,
                               pending->via_count > 0 ? -1 : index_of(reading->points, pending->via_node),
                               pending->is_only};
    bool is_whole = pending->via_count > 0 || restriction.via_point >= 0;
    for (int i = -1; i <= pending->via_count; i++) {
        int32_t way = index_of(reading->ways, i < 0                    ? pending->from
                                              : i < pending->via_count ? reading->vias.items[pending->first_via + i]
                                                                       : pending->to);
        LIST_ADD(network->members, way);
        is_whole &= way >= 0;
    }
    if (is_whole)
        LIST_ADD(network->restrictions, restriction);
}

/* The ways come first, so that only their nodes are kept. */
const char *extract_prepare(RoadMap *map, const uint8_t *bytes, size_t size, int threads, Control *control) {
    const char *why;
    g_autoptr(Pbf) pbf = pbf_open(bytes, size, &why);
    Reading reading = {.points = g_hash_table_new(NULL, NULL), .ways = g_hash_table_new(NULL, NULL)};
    if (pbf && pbf_read(pbf, &(PbfPass){1U << OSM_WAY | 1U << OSM_RELATION, take_element, &reading, PASS_PERMILLE},
                        threads, control, &why)) {
        LIST_MAKE(reading.network.points, g_hash_table_size(reading.points));
        LIST_MAKE(reading.network.marks, g_hash_table_size(reading.points));
        pbf_read(pbf, &(PbfPass){1U << OSM_NODE, take_element, &reading, PASS_PERMILLE}, threads, control, &why);
    }
    for (int64_t i = 0; i < reading.pending.count; i++)
        settle_restriction(&reading, &reading.pending.items[i]);
    g_hash_table_unref(reading.points);
    g_hash_table_unref(reading.ways);
    free(reading.pending.items);
    free(reading.vias.items);
    if (!why && reading.network.refs.count >= MOST_REFS)
        why = "has more roads than one map can hold; download a smaller region";
    if (!why && !road_map_prepare(map, &reading.network, threads, control))
        why = "has no road that a car may use, or was cut short before its roads; download the whole extract of your "
              "region";
    network_release(&reading.network);
    return why;
}
