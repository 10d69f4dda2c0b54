#include "server/handlers/dated_definition.h"

#include "api/areas/coming_changes.h"
#include "db/areas.h"
#include "db/items.h"
#include "server/areas/editing.h"
#include "server/areas/standing_items.h"

static bool says_the_same(const char *stored_text, const json_t *given) {
    g_autoptr(json_t) stored = stored_text ? json_loads(stored_text, 0, NULL) : NULL;
    return json_equal(stored, given);
}

static void refuse(Request *request, const char *what) {
    field_error(request_query(request, "effective_from"),
                "is after today, but this %s, and only locations can be added or changed from a later day; make that "
                "change first, or on its day, without effective_from",
                what);
}

/* Lists an error unless all but the locations is as it is stored, and no location is left out. */
static void check_the_rest(Request *request, const Area *area, const ProblemRecord *problem, StoredItems stored) {
    ItemIndex given = item_index_new(area->arena, problem);
    int counts[ITEM_KIND_COUNT] = {0};
    ARRAY_EACH (item, stored) {
        const Identity *own = item_index_find(&given, item->kind, item->latest.id);
        counts[item->kind]++;
        if (!own || (item->kind != ITEM_LOCATION && !says_the_same(item->latest.body, own->source))) {
            refuse(request, arena_format(area->arena, "%s \"%s\" among the %s", own ? "changes" : "removes",
                                         item->latest.id, ITEM_LISTS[item->kind]));
            return;
        }
    }
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
        if (kind != ITEM_LOCATION && item_list_count(problem, kind) > counts[kind])
            refuse(request, arena_format(area->arena, "adds %s", ITEM_LISTS[kind]));
}

int request_put_dated_definition(Request *request, const Area *area, const Definition *definition,
                                 const char *settings_text, int from) {
    g_assert(from > area->today);
    const ProblemRecord *problem = &definition->problem;
    StoredItems stored = area_standing_items(area, items_defined(area->db, area->name));
    g_autoptr(json_t) settings = json_loads(settings_text, 0, NULL);
    if (says_the_same(areas_settings(area->db, area->name), settings))
        check_the_rest(request, area, problem, stored);
    else
        refuse(request, "makes the area or changes its settings");
    if (request->errors.count > 0)
        return 0;
    GHashTable *locations = arena_table(area->arena);
    ARRAY_EACH (item, stored)
        if (item->kind == ITEM_LOCATION)
            g_hash_table_insert(locations, (char *)item->latest.id, item);
    ItemEdits edits = {0};
    for (int i = 0; i < problem->locations.count; i++) {
        const Identity *given = &problem->locations.items[i].identity;
        const StoredItem *item = g_hash_table_lookup(locations, given->id);
        /* One that is sent back as it was read keeps whatever is coming. */
        if (item && says_the_same(item->latest.body, given->source))
            continue;
        coming_check_edit(item, definition, i, from, &request->errors);
        ARRAY_ADD(area->arena, edits, item_edit_of(area->arena, problem, ITEM_LOCATION, i));
    }
    return request->errors.count > 0 ? 0 : area_put_items_from(area, ITEM_LOCATION, edits, from);
}
