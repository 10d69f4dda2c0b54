#include "server/areas/area_definition.h"

#include "api/areas/rolling.h"
#include "api/items/item_reader.h"
#include "api/items/item_writer.h"
#include "db/areas.h"
#include "db/items.h"
#include "server/areas/area_visits.h"
#include "server/areas/standing_items.h"

Definition *area_load_settings(const Area *area, Errors *errors) {
    const char *settings = areas_settings(area->db, area->name);
    if (!settings)
        return NULL;
    g_auto(Document) document = {0};
    g_auto(Errors) ignored = {0};
    g_autoptr(GBytes) bytes = g_bytes_new_static(settings, strlen(settings));
    if (!document_parse(&document, bytes, &ignored)) {
        db_fail(area->db, DB_BROKEN, "an area's stored settings are not JSON");
        return NULL;
    }
    Definition *definition = ARENA_NEW(area->arena, Definition);
    *definition = definition_read(area->arena, &document, errors);
    return definition;
}

/* Returns the ids of the requests that are made, as a set. Those of days that have ended get their `finished_on`, here
 * and in the database. */
static GHashTable *find_made_requests(const Area *area, StoredItems items) {
    GHashTable *made = arena_table(area->arena);
    Names ids = {0};
    ARRAY_EACH (item, items)
        if (item->kind == ITEM_REQUEST)
            ARRAY_ADD(area->arena, ids, item->latest.id);
    if (ids.count == 0)
        return made;
    DB_SCOPE(area->db);
    AreaVisits known = area_visits_at(area, ids);
    StoredItems finished = {0};
    ARRAY_EACH (item, items) {
        if (item->kind != ITEM_REQUEST)
            continue;
        int made_on = request_made_on(visits_at(known.visits, item->latest.id), &known.circumstances);
        if (made_on == NO_DATE)
            continue;
        g_hash_table_add(made, (char *)item->latest.id);
        if (made_on < area->first_open_day && item->finished_on == NO_DATE) {
            item->finished_on = made_on;
            ARRAY_ADD(db_arena(area->db), finished, *item);
        }
    }
    items_mark_finished(area->db, area->name, finished);
    return made;
}

/* The locations that those requests refer to, removed or not. */
static StoredItems referred_locations(const Area *area, StoredItems requests) {
    Names ids = {0};
    ARRAY_EACH (request, requests)
        if (request->location)
            ARRAY_ADD(area->arena, ids, request->location);
    StoredItems locations = items_with_ids(area->db, area->name, ids);
    ARRAY_KEEP(area->arena, locations, item, item->kind == ITEM_LOCATION);
    return locations;
}

static Definition *definition_of(const Area *area, StoredItems items, Errors *errors) {
    Definition *definition = area_load_settings(area, errors);
    if (!definition || db_status(area->db) != DB_OK)
        return NULL;
    items = area_standing_items(area, items);
    ARRAY_EACH (item, items)
        definition_add_stored(area->arena, definition, item, errors);
    StoredItems referred = referred_locations(area, items);
    ARRAY_EACH (location, referred)
        ARRAY_ADD(area->arena, definition->referred, stored_location_read(area->arena, &location->latest));
    return definition;
}

Definition *area_load_to_edit(const Area *area, Errors *errors) {
    StoredItems items = items_in_use(area->db, area->name, area->first_open_day);
    GHashTable *made = find_made_requests(area, items);
    ARRAY_KEEP(area->arena, items, item, item->kind != ITEM_REQUEST || !g_hash_table_contains(made, item->latest.id));
    return definition_of(area, items, errors);
}

static bool is_to_be_planned(const StoredItem *item, int from, const char *admitted) {
    if (item->finished_on != NO_DATE && item->finished_on < from)
        return false;
    return !item->awaits_roads || g_strcmp0(item->latest.id, admitted) == 0;
}

Definition *area_load_to_plan(const Area *area, int from, const char *admitted, Errors *errors) {
    StoredItems items = items_in_use(area->db, area->name, from);
    find_made_requests(area, items);
    ARRAY_KEEP(area->arena, items, item, is_to_be_planned(item, from, admitted));
    return definition_of(area, items, errors);
}

void area_excuse_made_requests(const Area *area, Definition *definition) {
    Names ids = {0};
    ARRAY_EACH (request, definition->problem.requests)
        if (request->identity.id && request->place.samplers.count > 0)
            ARRAY_ADD(area->arena, ids, request->identity.id);
    if (ids.count == 0)
        return;
    AreaVisits known = area_visits_at(area, ids);
    ItemIndex items = item_index_new(area->arena, &definition->problem);
    ARRAY_EACH (request, definition->problem.requests) {
        const char *id = request->identity.id;
        if (id && request_made_on(visits_at(known.visits, id), &known.circumstances) != NO_DATE)
            request_forget_leavers(area->arena, request, items.by_id[ITEM_SAMPLER]);
    }
}

/* What requests need to be given with what they take from their locations. */
typedef struct {
    StoredItems locations;
    ItemVersions earlier; /* of those locations, each one's oldest first */
    AreaVisits known;     /* of the requests */
} Referred;

/* For a request that is made, as it was on that day. NULL if the database has failed. */
static const ItemVersion *location_of(const Referred *referred, const RequestRecord *request) {
    int made_on =
        request_made_on(visits_at(referred->known.visits, request->identity.id), &referred->known.circumstances);
    ARRAY_EACH (version, referred->earlier)
        if (made_on != NO_DATE && made_on < version->ended_on && g_str_equal(version->id, request->location))
            return version;
    ARRAY_EACH (location, referred->locations)
        if (g_str_equal(location->latest.id, request->location))
            return &location->latest;
    return NULL;
}

static const char *request_text(Arena *arena, const StoredItem *stored, const Referred *referred) {
    RequestRecord request = stored_request_read(arena, &stored->latest);
    const ItemVersion *version = request.location ? location_of(referred, &request) : NULL;
    if (!version)
        return stored->latest.body;
    LocationRecord location = stored_location_read(arena, version);
    request = request_at_location(arena, &request, &location);
    g_autoptr(GString) text = g_string_new("");
    put_request_record(text, &request);
    return arena_text(arena, text->str);
}

Names area_item_texts(const Area *area, StoredItems items) {
    Names requests = {0}, locations = {0}, texts = {0};
    ARRAY_EACH (item, items)
        if (item->location) {
            ARRAY_ADD(area->arena, requests, item->latest.id);
            ARRAY_ADD(area->arena, locations, item->location);
        }
    Referred referred = {0};
    if (requests.count > 0)
        referred = (Referred){referred_locations(area, items), items_versions(area->db, area->name, locations),
                              area_visits_at(area, requests)};
    ARRAY_EACH (item, items)
        ARRAY_ADD(area->arena, texts, item->location ? request_text(area->arena, item, &referred) : item->latest.body);
    return texts;
}
