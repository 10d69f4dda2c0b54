#include "api/areas/plan_request.h"

#include "api/areas/area_pins.h"
#include "api/areas/definition.h"
#include "api/areas/disruption.h"

PlanRequest plan_request_read(Field field) {
    Object object = object_open(field);
    PlanRequest request = {
        .start_date = field_date(object_field(&object, "start_date"), NO_DATE),
        .days = field_int(object_field(&object, "days"), 1, MAX_DAYS, 0),
        .source = field.json,
        .options = object_open(object_field(&object, "options")).field.json,
        .what_if = object_open(object_field(&object, "what_if")).field.json,
        .publishes = field_boolean(object_field(&object, "publish"), false),
    };
    if (request.what_if && request.publishes)
        field_error(object_field(&object, "publish"),
                    "cannot go with what_if, whose changes are not stored; make them in the area first");
    object_close(&object);
    return request;
}

static void remove_listed(Field ids, json_t *list) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(1024);
    g_autoptr(GHashTable) index = tree_index(list);
    for (int i = 0, count = field_length(ids, MAX_SITES); i < count; i++) {
        const char *id = field_id(field_item(&ids, i), strings);
        if (id && tree_index_find(index, id) < 0)
            field_error(field_item(&ids, i), "names \"%s\", which is not among this plan's %s; check the id", id,
                        ids.key);
        else if (id)
            json_array_set_new(list, (size_t)tree_index_find(index, id), json_null());
    }
    tree_drop_nulls(list);
}

WhatIf what_if_apply(const PlanRequest *request, json_t *area, json_t *disruptions, json_t *pins, Errors *errors) {
    WhatIf what_if = {0};
    Field root = field_root(request->source, errors);
    Object object = object_open((Field){request->what_if, &root, "what_if", 0, errors});
    Object removals = object_open(object_field(&object, "remove"));
    for (int i = 0; i < COUNT_OF(what_if.indices); i++) {
        remove_listed(object_field(&removals, ITEM_KINDS[i]), tree_list(area, ITEM_KINDS[i]));
        Field items = object_field(&object, ITEM_KINDS[i]);
        what_if.indices[i] =
            area_put_items(area, ITEM_KINDS[i], field_length(items, MAX_SITES) > 0 ? items.json : NULL, true);
    }
    remove_listed(object_field(&removals, "disruptions"), disruptions);
    remove_listed(object_field(&removals, "pins"), pins);
    object_close(&removals);
    Field added = object_field(&object, "disruptions");
    for (int i = 0, count = field_length(added, MAX_SITES); i < count; i++) {
        int errors_before = errors->count;
        disruption_read(field_item(&added, i), area);
        if (errors->count == errors_before)
            json_array_append(disruptions, field_item(&added, i).json);
    }
    Field pinned = object_field(&object, "pins");
    for (int i = 0, count = field_length(pinned, MAX_SITES); i < count; i++) {
        int errors_before = errors->count;
        area_pin_read(field_item(&pinned, i), area);
        if (errors->count == errors_before)
            area_pins_add(pins, field_item(&pinned, i).json);
    }
    object_close(&object);
    return what_if;
}

void what_if_reroot_errors(const WhatIf *what_if, Errors *errors) {
    for (int i = 0; i < COUNT_OF(what_if->indices); i++) {
        g_autofree char *pointer = g_strconcat("/what_if/", ITEM_KINDS[i], NULL);
        area_reroot_errors(errors, ITEM_KINDS[i], what_if->indices[i], pointer, false);
    }
}

void what_if_clear(WhatIf *what_if) {
    for (int i = 0; i < COUNT_OF(what_if->indices); i++)
        g_clear_pointer(&what_if->indices[i], g_array_unref);
}
