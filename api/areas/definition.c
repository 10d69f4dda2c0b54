#include "api/areas/definition.h"

#include "api/areas/legacy.h"
#include "api/json/tree.h"

const char *const ITEM_KINDS[] = {"samplers", "locations", "laboratories", "requests", NULL};

static AreaRunning read_running(Object *object) {
    static const char *const outcomes[] = {"missed", "done", NULL};
    Object nightly = object_open(object_field(object, "nightly"));
    AreaRunning running = {
        field_clock(field_required(object_field(&nightly, "at"), "the local time to re-plan at"), -1),
        field_choice(object_field(object, "unreported"), outcomes, 0) == 1,
        field_boolean(object_field(object, "replan_on_change"), false)};
    object_close(&nightly);
    if (running.nightly_at_s == SECONDS_PER_DAY)
        running.nightly_at_s = 0;
    /* Reading an area adds this, and what was read may be sent back. */
    object_field(object, "status");
    if (object_field(object, "previous").json)
        field_error(object_field(object, "previous"),
                    "has no place in an area, which re-plans from its published roster; leave it out");
    if (object_field(object, "present").json)
        field_error(object_field(object, "present"),
                    "has no place in an area, which follows its clock and its reports; leave it out");
    return running;
}

static Matrix copy_of(const Matrix *matrix) {
    Matrix copy = {matrix->cells ? RAW_ARRAY(int32_t, (int64_t)matrix->side * matrix->side) : NULL, matrix->side};
    if (copy.cells)
        COPY_ARRAY(copy.cells, matrix->cells, (int64_t)matrix->side * matrix->side);
    return copy;
}

Input *area_validate(const Document *area, int today, AreaRunning *running, Errors *errors) {
    g_auto(Document) problem = {json_copy(area->root), copy_of(&area->durations), copy_of(&area->distances)};
    if (!tree_get(problem.root, "start_date") || tree_date(problem.root, "start_date", today + 1) <= today)
        tree_set_date(problem.root, "start_date", today + 1);
    if (!tree_get(problem.root, "days"))
        json_object_set_new(problem.root, "days", json_integer(USUAL_AREA_DAYS));
    Object object = object_open(field_root(problem.root, errors));
    AreaRunning read = read_running(&object);
    if (running)
        *running = read;
    return input_read_object(&problem, &object);
}

char *area_settings_text(const Document *area) {
    g_autoptr(json_t) settings = json_copy(area->root);
    json_object_del(settings, "status");
    for (const char *const *kind = ITEM_KINDS; *kind; kind++)
        json_object_del(settings, *kind);
    GString *out = g_string_new("");
    put_document(out, NULL, settings, area);
    return g_string_free(out, false);
}

char *area_items_text(const json_t *list) {
    GString *out = g_string_new("[");
    for (size_t i = 0; i < json_array_size(list); i++) {
        g_autofree char *body = json_text(json_array_get(list, i));
        put_open(out, NULL, '[');
        put_string(out, NULL, tree_id(json_array_get(list, i), "id").text);
        put_string(out, NULL, body);
        const json_t *duties = json_object_get(json_array_get(list, i), "duties");
        put_open(out, NULL, '[');
        for (size_t duty = 0; duty < json_array_size(duties); duty++)
            put_string(out, NULL, tree_id(json_array_get(duties, duty), "id").text);
        put_close(out, ']');
        put_close(out, ']');
    }
    return g_string_free(g_string_append_c(out, ']'), false);
}

GArray *area_put_items(json_t *area, const char *kind, const json_t *items, bool merges) {
    json_t *list = tree_list(area, kind);
    g_autoptr(GHashTable) index = tree_index(list);
    GArray *indices = g_array_new(false, false, sizeof(int));
    for (size_t i = 0; i < json_array_size(items); i++) {
        json_t *item = json_array_get(items, i);
        IdText id = tree_id(item, "id");
        int at = tree_index_find(index, id.text);
        /* A second item of that id is then appended, and so found to be a repeat. */
        g_hash_table_remove(index, id.text);
        if (at < 0) {
            at = (int)json_array_size(list);
            json_array_append_new(list, json_deep_copy(item));
        } else if (merges) {
            json_object_update(json_array_get(list, (size_t)at), item);
        } else {
            json_array_set_new(list, (size_t)at, json_deep_copy(item));
        }
        g_array_append_val(indices, at);
    }
    return indices;
}

void area_reroot_errors(Errors *errors, const char *kind, const GArray *indices, const char *pointer, bool is_single) {
    for (guint i = 0; i < indices->len && errors->count > 0; i++) {
        g_autofree char *from = g_strdup_printf("/%s/%d", kind, g_array_index(indices, int, i));
        g_autofree char *to = is_single ? g_strdup(pointer) : g_strdup_printf("%s/%u", pointer, i);
        errors_reroot(errors, from, to);
    }
}
