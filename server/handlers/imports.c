/* Lists that arrive as spreadsheets. */
#include "api/areas/definition.h"
#include "api/json/tree.h"
#include "api/lists/import/import.h"
#include "db/items.h"
#include "server/handlers/in_area.h"
#include "server/handlers/reporting.h"

/* The parameters that start with the prefix, by the rest of their name. */
static json_t *parameters_under(const Request *request, const char *prefix) {
    json_t *found = json_object(), *value;
    const char *name;
    json_object_foreach(request->query, name, value) {
        if (g_str_has_prefix(name, prefix))
            json_object_set(found, name + strlen(prefix), value);
    }
    return found;
}

/* Answers and returns NULL if the query is wrong. */
static Import *read_body(Request *request, const json_t *area) {
    g_autoptr(json_t) columns = parameters_under(request, "column."), defaults = parameters_under(request, "default.");
    g_autoptr(json_t) kind = json_string(request->kind);
    Field list = kind ? field_root(kind, &request->errors) : request_query(request, "kind");
    ImportSettings settings = {.list = (ListKind)field_choice(list, LIST_NAMES, LIST_LOCATIONS),
                               .sheet = field_string(request_query(request, "sheet")),
                               .encoding = field_string(request_query(request, "encoding")),
                               .crs = field_string(request_query(request, "crs")),
                               .date_order = field_string(request_query(request, "date_order")),
                               .decimal = field_string(request_query(request, "decimal")),
                               .delimiter = field_string(request_query(request, "delimiter")),
                               .repeats = field_string(request_query(request, "repeats")),
                               .columns = columns,
                               .defaults = defaults,
                               .skips_bad = request_query_switch(request, "skip_bad"),
                               .allows_far = request_query_switch(request, "allow_far"),
                               .is_over_http = true,
                               .area = area};
    request_query_switch(request, "dry_run");
    return respond_if_errors(request) ? NULL : import_read(request->body, &settings);
}

/* The account of the columns goes with a refusal too, as it often shows the cause. */
static bool refuse_unless_usable(Request *request, Import *import) {
    if (import_is_usable(import))
        return false;
    request->errors = *import_errors(import);
    respond_problem(request, 422, "Nothing was imported. %s%s%s", request->errors.count > 1 ? "The first error: " : "",
                    errors_at(&request->errors, 0)->message,
                    import_may_skip(import) ? " skip_bad=true leaves out the bad rows." : "");
    request->errors = (Errors){0};
    GString *out = g_string_truncate(request->response.body, request->response.body->len - strlen("}\n"));
    import_put_report(out, import);
    g_string_append(out, "}\n");
    return true;
}

/* `out` is the answer so far, with the object still open. */
static void respond_imported(Request *request, Import *import, GString *out, const json_t *items, bool is_stored) {
    put_boolean(out, "stored", is_stored);
    import_put_report(out, import);
    put_errors(out, import_errors(import));
    if (!is_stored)
        put_tree(out, "items", items);
    respond_json(request, 200, g_string_append_c(out, '}'));
    if (is_stored)
        db_commit(request->db);
}

void post_import(Request *request) {
    g_autoptr(Import) import = read_body(request, NULL);
    if (!import || refuse_unless_usable(request, import))
        return;
    g_autoptr(json_t) items = import_items(import);
    respond_imported(request, import, g_string_new("{"), items, false);
}

/* Holds the rows against the rest of the area, and blames those that do not suit it. Returns whether all did. */
static bool suits_area(Import *import, const Area *area, const Document *definition, const char *kind) {
    g_autoptr(json_t) items = import_items(import), root = json_copy(definition->root);
    json_object_set_new(root, kind, json_copy(tree_list(root, kind)));
    g_autoptr(GArray) indices = area_put_items(root, kind, items, false);
    g_auto(Errors) errors = {0};
    input_free(
        area_validate(&(Document){root, definition->durations, definition->distances}, area->today, NULL, &errors));
    bool suits = errors.count == 0;
    g_autofree char *pointer = g_strconcat("/", kind, NULL);
    import_blame(import, &errors, pointer, indices);
    return suits;
}

void import_area_items(Request *request) {
    g_auto(Document) definition = {0};
    g_autoptr(Area) area = request_area_to_change(request);
    g_autoptr(Import) import =
        area && area_load(area, "infinity", &definition) ? read_body(request, definition.root) : NULL;
    while (import && !suits_area(import, area, &definition, request->kind) && import_is_usable(import))
        continue;
    if (!import || refuse_unless_usable(request, import))
        return;
    g_autoptr(json_t) items = import_items(import);
    g_autoptr(GHashTable) known = tree_index(json_object_get(definition.root, request->kind));
    int count = (int)json_array_size(items), added = 0;
    for (size_t i = 0; i < (size_t)count; i++) {
        int index = tree_index_find(known, tree_id(json_array_get(items, i), "id").text);
        json_t *stored = json_array_get(json_object_get(definition.root, request->kind), (size_t)index);
        added += index < 0;
        /* The same members in another order are no change. */
        if (json_equal(stored, json_array_get(items, i)))
            json_array_set(items, i, stored);
    }
    g_autofree char *text = area_items_text(items);
    int changed = items_upsert(request->db, area->name, request->kind, text, area->today_text, false);
    if (changed > 0)
        area_changed(area, true, (News){.kind = "import", .subject = request->kind}, "A list added or changed %s: %d.",
                     request->kind, changed);
    GString *out = g_string_new("{");
    put_integer(out, "added", added);
    put_integer(out, "updated", changed - added);
    put_integer(out, "unchanged", count - changed);
    respond_imported(request, import, out, items, !request_query_switch(request, "dry_run"));
}

void import_visits(Request *request) {
    g_autoptr(Import) import = read_body(request, NULL);
    g_autoptr(Area) area = import ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    g_autoptr(json_t) visits = NULL;
    g_autoptr(GString) out = g_string_new("{");
    for (bool is_recorded = false; !is_recorded;) {
        json_decref(visits);
        record_visits(request, area, visits = import_items(import), true, out);
        is_recorded = request->errors.count == 0;
        import_blame(import, &request->errors, "", NULL);
        if (refuse_unless_usable(request, import))
            return;
    }
    respond_imported(request, import, g_steal_pointer(&out), visits, !request_query_switch(request, "dry_run"));
}
