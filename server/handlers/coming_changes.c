/* The changes of locations that hold from a later day. */
#include "db/items.h"
#include "server/areas/area_definition.h"
#include "server/areas/editing.h"
#include "server/areas/standing_items.h"
#include "server/handlers/in_area.h"

static void put_coming_change(GString *out, const void *listed) {
    const StoredItem *item = listed;
    put_open(out, NULL, '{');
    put_string(out, "id", item->latest.id);
    put_date(out, "effective_from", item->effective_from);
    put_boolean(out, "is_new", item_starts_later(item));
    put_raw(out, "location", item->coming->body);
    put_close(out, '}');
}

void list_coming_changes(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    StoredItems stored = items_changing_after(request->db, area->name, area->today, &page);
    RESPOND_PAGE(request, area_standing_items(area, stored), page, put_coming_change);
}

/* Answers 404 and returns NULL if there is none. */
static const StoredItem *find_changing(Request *request, const Area *area) {
    const StoredItem *stored = items_find(request->db, area->name, ITEM_LOCATION, request->parameters[1]);
    if (stored && item_has_coming_change(stored, area->today))
        return area_standing_items(area, (StoredItems){.items = (StoredItem *)stored, .count = 1}).items;
    respond_problem(request, 404, "No location of that id has a change coming. GET /coming-changes lists them.");
    return NULL;
}

void get_coming_change(Request *request) {
    const Area *area = request_area(request);
    const StoredItem *item = area ? find_changing(request, area) : NULL;
    if (!item)
        return;
    GString *out = g_string_new("");
    put_coming_change(out, item);
    respond_json(request, 200, out);
}

void cancel_coming_change(Request *request) {
    const Area *area = request_area_to_change(request);
    const StoredItem *item = area ? find_changing(request, area) : NULL;
    if (!item)
        return;
    const char *id = item->latest.id;
    Names ids = {.items = &id, .count = 1};
    if (item_starts_later(item))
        area_remove_items(area, ITEM_LOCATION, ids);
    else
        area_drop_coming_changes(area, ids);
    g_auto(Errors) ignored = {0};
    const Definition *definition = area_load_to_edit(area, &ignored);
    if (!definition)
        return;
    area_changed(area, stale_cause_of("location", id), "The coming change of the location %s was cancelled.",
                 area_item_words(area, ITEM_LOCATION, id));
    area_edited(area, definition);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
