#include "api/areas/what_if.h"

#include "api/areas/area_disruptions.h"
#include "api/areas/area_pins.h"

/* Reads a list of ids to remove, each of which must be among the `known`. Returns them as a set. */
static GHashTable *read_removals(Arena *arena, Field ids, GHashTable *known) {
    GHashTable *removals = arena_table(arena);
    for (int i = 0, count = field_length(ids, MAX_SITES); i < count; i++) {
        const char *id = field_borrow_id(field_item(&ids, i), arena);
        if (id && !g_hash_table_contains(known, id))
            field_error(field_item(&ids, i), "names \"%s\", which is not among this plan's %s; check the id", id,
                        ids.key);
        else if (id)
            g_hash_table_add(removals, (char *)id);
    }
    return removals;
}

static void remove_items(Arena *arena, Object *removals, ProblemRecord *problem) {
    ItemIndex items = item_index_new(arena, problem);
    for (ItemKind kind = 0; kind < ITEM_REQUEST; kind++) {
        GHashTable *gone = read_removals(arena, object_field(removals, ITEM_LISTS[kind]), items.by_id[kind]);
        for (int at = item_list_count(problem, kind) - 1; at >= 0; at--) {
            const char *id = item_list_at(problem, kind, at)->id;
            if (id && g_hash_table_contains(gone, id))
                item_list_remove(problem, kind, at);
        }
    }
}

static void remove_disruptions(Arena *arena, Field ids, Disruptions *disruptions) {
    GHashTable *known = arena_table(arena);
    ARRAY_EACH (disruption, *disruptions)
        g_hash_table_add(known, (char *)disruption->id);
    GHashTable *gone = read_removals(arena, ids, known);
    ARRAY_KEEP(arena, *disruptions, disruption, !g_hash_table_contains(gone, disruption->id));
}

static void remove_pins(Arena *arena, Field ids, AreaPins *pins) {
    GHashTable *known = arena_table(arena);
    ARRAY_EACH (pin, *pins)
        g_hash_table_add(known, (char *)pin->id);
    GHashTable *gone = read_removals(arena, ids, known);
    ARRAY_KEEP(arena, *pins, pin, !g_hash_table_contains(gone, pin->id));
}

static void add_disruptions(Arena *arena, Field list, const ItemIndex *items, Disruptions *disruptions) {
    for (int i = 0, count = field_length(list, MAX_SITES); i < count; i++) {
        int errors_before = list.errors->count;
        Disruption disruption = disruption_read(arena, field_item(&list, i), items).disruption;
        if (list.errors->count == errors_before)
            ARRAY_ADD(arena, *disruptions, disruption);
    }
}

static void add_pins(Arena *arena, Field list, const ItemIndex *items, AreaPins *pins) {
    for (int i = 0, count = field_length(list, MAX_SITES); i < count; i++) {
        int errors_before = list.errors->count;
        PinRecord pin = area_pin_read(arena, field_item(&list, i), items);
        if (list.errors->count > errors_before)
            continue;
        ARRAY_KEEP(arena, *pins, older, !pin_replaces(&pin, &older->pin));
        ARRAY_ADD(arena, *pins, (AreaPin){.pin = pin});
    }
}

WhatIf what_if_apply(Arena *arena, const PlanRequest *request, Scenario *scenario, Errors *errors) {
    WhatIf what_if = {0};
    if (!request->what_if)
        return what_if;
    Field root = field_root(request->source, errors);
    Object object = object_open((Field){.json = request->what_if, .parent = &root, .key = "what_if", .errors = errors});
    Object removals = object_open(object_field(&object, "remove"));
    remove_items(arena, &removals, &scenario->definition.problem);
    remove_disruptions(arena, object_field(&removals, "disruptions"), &scenario->disruptions);
    remove_pins(arena, object_field(&removals, "pins"), &scenario->pins);
    object_close(&removals);
    for (ItemKind kind = 0; kind < ITEM_REQUEST; kind++) {
        Field given = object_field(&object, ITEM_LISTS[kind]);
        const json_t *list = field_length(given, MAX_SITES) > 0 ? given.json : NULL;
        GArray *indices = definition_put_items(arena, &scenario->definition, kind, list, true, errors);
        what_if.indices[kind] = arena_adopt(arena, indices, (GDestroyNotify)g_array_unref);
    }
    ItemIndex items = item_index_new(arena, &scenario->definition.problem);
    add_disruptions(arena, object_field(&object, "disruptions"), &items, &scenario->disruptions);
    add_pins(arena, object_field(&object, "pins"), &items, &scenario->pins);
    object_close(&object);
    return what_if;
}

void what_if_reroot_errors(const WhatIf *what_if, Errors *errors) {
    for (ItemKind kind = 0; kind < ITEM_REQUEST && what_if->indices[kind]; kind++) {
        g_autofree char *pointer = g_strconcat("/what_if/", ITEM_LISTS[kind], NULL);
        definition_reroot_errors(errors, kind, what_if->indices[kind], pointer, false);
    }
}
