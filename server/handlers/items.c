/* An area's samplers, locations, laboratories and requests, one at a time. */
#include "db/items.h"

#include "api/areas/coming_changes.h"
#include "api/json/tree.h"
#include "db/keys.h"
#include "server/areas/area_definition.h"
#include "server/areas/area_visits.h"
#include "server/areas/editing.h"
#include "server/areas/request_state.h"
#include "server/areas/standing_items.h"
#include "server/areas/urgent_request.h"
#include "server/handlers/dated_edits.h"
#include "server/handlers/in_area.h"

#define NO_LATER_REMOVAL                                                                                               \
    "a removal holds at once; to end its visits from that day, PUT it with that date and only "                        \
    "\"visits_per_period\": 0 and \"period\": \"year\" as its rule"

static const char *const ITEM_NOUNS[ITEM_KIND_COUNT] = {"sampler", "location", "laboratory", "request"};

typedef struct {
    int64_t position;
    const char *text;
} ListedItem;

static void put_listed_item(GString *out, const void *item) {
    put_raw(out, NULL, ((const ListedItem *)item)->text);
}

/* They are all of one kind. */
static Names texts_to_show(const Area *area, StoredItems items) {
    Names texts = area_item_texts(area, items), requests = {0};
    ARRAY_EACH (item, items)
        if (item->kind == ITEM_REQUEST)
            ARRAY_ADD(area->arena, requests, item->latest.id);
    if (requests.count > 0)
        add_request_states(area, requests, texts);
    return texts;
}

void list_items(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    StoredItems items =
        area_standing_items(area, items_list(request->db, area->name, item_kind_named(request->kind), page));
    Names texts = texts_to_show(area, items);
    ARRAY_OF(ListedItem) listed = {0};
    for (int i = 0; i < items.count; i++)
        ARRAY_ADD(area->arena, listed, (ListedItem){items.items[i].position, texts.items[i]});
    RESPOND_PAGE(request, listed, page, put_listed_item);
}

static const StoredItem *find_item(Request *request, const Area *area) {
    const StoredItem *item =
        items_find(request->db, area->name, item_kind_named(request->kind), request->parameters[1]);
    return item ? area_standing_items(area, (StoredItems){.items = (StoredItem *)item, .count = 1}).items : NULL;
}

static void respond_item(Request *request, unsigned status, const Area *area, const StoredItem *item) {
    if (!item) {
        respond_problem(request, 404, "The area has no such id among its %s.", request->kind);
        return;
    }
    Names texts = texts_to_show(area, (StoredItems){.items = (StoredItem *)item, .count = 1});
    respond_json(request, status, g_string_new(texts.items[0]));
    respond_header(request, "ETag", "%s", version_etag(item->etag).text);
}

void get_item(Request *request) {
    const Area *area = request_area(request);
    if (area)
        respond_item(request, 200, area, find_item(request, area));
}

/* Whoever has read the whole area as it stands has read the item too. */
static bool may_change_item(Request *request, const Area *area, const StoredItem *item) {
    const char *match = request_header(request, "if-match");
    if (match && strstr(match, area_etag(area).text))
        return true;
    return request_may_change(request, item ? version_etag(item->etag).text : NULL);
}

/* The body with the path's id, as a list of one. */
static json_t *read_item(Request *request, json_t *body) {
    Object object = object_open(field_root(body, &request->errors));
    Field id = object_field(&object, "id");
    if (id.json && strcmp(tree_id(body, "id").text, request->parameters[1]) != 0)
        field_error(id, "differs from the id in the path; make them the same, or leave it out");
    json_t *item = json_pack("{ss}", "id", request->parameters[1]);
    json_object_update(item, body);
    if (!id.json)
        json_object_set_new(item, "id", json_string(request->parameters[1]));
    return json_pack("[o]", item);
}

static void note_change(const Request *request, const Area *area, const char *verb) {
    ItemKind kind = item_kind_named(request->kind);
    const char *id = request->parameters[1];
    area_changed(area, stale_cause_of(ITEM_NOUNS[kind], id), "The %s %s was %s.", ITEM_NOUNS[kind],
                 area_item_words(area, kind, id), verb);
}

void put_item(Request *request) {
    g_auto(Document) body = {0};
    g_autoptr(json_t) items = request_document(request, &body) ? read_item(request, body.root) : NULL;
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    const StoredItem *before = find_item(request, area);
    /* The edit may be the cure of an item that is stored wrong. */
    g_auto(Errors) ignored = {0};
    Definition *definition = may_change_item(request, area, before) ? area_load_to_edit(area, &ignored) : NULL;
    if (!definition)
        return;
    ItemKind kind = item_kind_named(request->kind);
    g_autoptr(GArray) indices = definition_put_items(area->arena, definition, kind, items, false, &request->errors);
    int from = request_effective_from(request, area->today, why_not_later(kind));
    if (request_validates(request, area, definition) && from > area->today)
        coming_check_edit(before, definition, g_array_index(indices, int, 0), from, &request->errors);
    definition_reroot_errors(&request->errors, kind, indices, "", true);
    if (respond_if_errors(request))
        return;
    ItemEdit edit = item_edit_of(area->arena, &definition->problem, kind, g_array_index(indices, int, 0));
    if (area_put_items_from(area, kind, (ItemEdits){.items = &edit, .count = 1}, from) > 0) {
        if (!request_keeps_coming_changes(request, area))
            return;
        note_change(request, area, before ? "changed" : "added");
        area_edited(area, definition);
    }
    respond_item(request, before ? 200 : 201, area, find_item(request, area));
    db_commit(request->db);
}

/* Such as " (the request leak)", as a pointer counts only the items that are in use. Empty if it points at no item. */
static const char *item_pointed_at(const Area *area, const Definition *definition, const char *pointer) {
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++) {
        const char *list = arena_format(area->arena, "/%s/", ITEM_LISTS[kind]);
        if (!g_str_has_prefix(pointer, list))
            continue;
        int index = (int)g_ascii_strtoll(pointer + strlen(list), NULL, 10);
        return arena_format(area->arena, " (the %s %s)", ITEM_NOUNS[kind],
                            item_list_at(&definition->problem, kind, index)->id);
    }
    return "";
}

/* Returns false once it has answered. */
static bool remove_item(Request *request, const Area *area, const StoredItem *item) {
    const char *id = item->latest.id;
    area_remove_items(area, item->kind, (Names){.items = &id, .count = 1});
    keys_revoke_leavers(request->db, area->name);
    g_auto(Errors) ignored = {0};
    const Definition *definition = area_load_to_edit(area, &ignored);
    if (!definition)
        return false;
    if (!request_validates(request, area, definition)) {
        const InputError *first = errors_at(&request->errors, 0);
        respond_problem(request, 409, "The area still needs it. Without it, %s%s %s", first->pointer,
                        item_pointed_at(area, definition, first->pointer), first->message);
        return false;
    }
    if (item->kind != ITEM_REQUEST && !request_keeps_coming_changes(request, area))
        return false;
    note_change(request, area, "removed");
    if (!item->is_urgent)
        area_edited(area, definition);
    return true;
}

void delete_item(Request *request) {
    const Area *area = request_area_to_change(request);
    const StoredItem *item = area ? find_item(request, area) : NULL;
    if (area && !item)
        respond_item(request, 404, area, NULL);
    if (item)
        request_effective_from(request, area->today,
                               item->kind == ITEM_LOCATION ? NO_LATER_REMOVAL : why_not_later(item->kind));
    if (!item || respond_if_errors(request) || !may_change_item(request, area, item) ||
        !remove_item(request, area, item))
        return;
    respond(request, 204, NULL, NULL);
    bool is_in_a_tour = item->kind == ITEM_REQUEST && area_next_stop(area, item->latest.id);
    if (db_commit(request->db) && is_in_a_tour) {
        request->published_area = g_strdup(area->name);
        urgent_request_drop(request->db, area->name);
    }
}
