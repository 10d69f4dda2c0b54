/* Lists that arrive as spreadsheets. */
#include "api/areas/coming_changes.h"
#include "api/json/tree.h"
#include "api/lists/import/import.h"
#include "db/item_ids.h"
#include "server/areas/area_definition.h"
#include "server/areas/editing.h"
#include "server/handlers/dated_edits.h"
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

/* Of the path's area, if it has one. A visit names a request as it does a location. */
static json_t *known_ids(const Request *request) {
    if (!request->parameters[0])
        return NULL;
    DB_SCOPE(request->db);
    json_t *known = json_pack("{s{}s{}s{}s{}}", "samplers", "locations", "laboratories", "duties");
    if (g_str_equal(request->kind, "visits"))
        json_object_set(known, "requests", json_object_get(known, "locations"));
    ListedIds ids = item_ids_all(request->db, request->parameters[0]);
    ARRAY_EACH (one, ids)
        json_object_set_new(json_object_get(known, one->list), one->id, json_true());
    return known;
}

/* Answers and returns NULL if the query is wrong. */
static Import *read_body(Request *request, const json_t *area) {
    g_autoptr(json_t) columns = parameters_under(request, "column."), defaults = parameters_under(request, "default.");
    g_autoptr(json_t) kind = json_string(request->kind);
    g_autoptr(json_t) known = known_ids(request);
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
                               .area = area,
                               .known_ids = known};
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

/* The lists as they were given, which is how the importer takes them. */
static json_t *lists_of(const Definition *definition) {
    json_t *lists = json_object();
    for (ItemKind kind = 0; kind < ITEM_REQUEST; kind++)
        for (int i = 0; i < item_list_count(&definition->problem, kind); i++)
            json_array_append(tree_list(lists, ITEM_LISTS[kind]), item_list_at(&definition->problem, kind, i)->source);
    return lists;
}

/* The definition with a list's rows in it. */
typedef struct {
    Definition definition;
    const GArray *indices; /* of each row's item */
    int from;              /* the date from which they hold, or NO_DATE */
    bool is_sound;
} Trial;

static void check_dated_rows(const Trial *trial, Errors *errors) {
    for (guint row = 0; row < trial->indices->len; row++) {
        int index = g_array_index(trial->indices, int, row);
        const char *id = trial->definition.problem.locations.items[index].identity.id;
        coming_check_edit(definition_stored(&trial->definition, ITEM_LOCATION, id), &trial->definition, index,
                          trial->from, errors);
    }
}

/* Blames the rows that do not suit the rest of the area. */
static Trial try_rows(Import *import, const Area *area, const Definition *stored, ItemKind kind, int from) {
    Trial trial = {.definition = definition_copy(area->arena, stored), .from = from};
    g_autoptr(json_t) items = import_items(import);
    g_auto(Errors) errors = {0};
    GArray *indices = definition_put_items(area->arena, &trial.definition, kind, items, false, &errors);
    trial.indices = arena_adopt(area->arena, indices, (GDestroyNotify)g_array_unref);
    input_free(definition_validate(area->arena, &trial.definition, area->today, &errors));
    if (errors.count == 0 && from > area->today)
        check_dated_rows(&trial, &errors);
    trial.is_sound = errors.count == 0;
    import_blame(import, &errors, arena_format(area->arena, "/%s", ITEM_LISTS[kind]), indices);
    return trial;
}

/* Whether the row's location was to start later, and the list has a date of its own. */
static bool moves_start(const Definition *stored, const Trial *trial, ItemKind kind, int index) {
    const StoredItem *item = definition_stored(stored, kind, item_list_at(&stored->problem, kind, index)->id);
    return trial->from != NO_DATE && item && item_starts_later(item);
}

/* Stores them, and writes how many were what. */
static void store_rows(const Area *area, const Definition *stored, const Trial *trial, ItemKind kind, GString *out) {
    ItemEdits edits = {0};
    int added = 0;
    for (guint row = 0; row < trial->indices->len; row++) {
        int index = g_array_index(trial->indices, int, row);
        bool is_new = index >= item_list_count(&stored->problem, kind);
        if (is_new)
            added++;
        /* The same members in another order are no change. With a date, what is coming counts too. */
        bool is_dated = kind == ITEM_LOCATION && trial->from > area->today;
        if (is_new || is_dated || moves_start(stored, trial, kind, index) ||
            !json_equal(item_list_at(&stored->problem, kind, index)->source,
                        item_list_at(&trial->definition.problem, kind, index)->source))
            ARRAY_ADD(area->arena, edits, item_edit_of(area->arena, &trial->definition.problem, kind, index));
    }
    int changed = area_put_items_from(area, kind, edits, trial->from);
    if (changed > 0) {
        area_changed(area, stale_cause_of("import", ITEM_LISTS[kind]), "A list added or changed %s: %d.",
                     ITEM_LISTS[kind], changed);
        area_edited(area, &trial->definition);
    }
    put_integer(out, "added", added);
    put_integer(out, "updated", changed - added);
    put_integer(out, "unchanged", (int)trial->indices->len - changed);
}

void import_area_items(Request *request) {
    const Area *area = request_area_to_change(request);
    g_auto(Errors) ignored = {0};
    const Definition *stored = area ? area_load_to_edit(area, &ignored) : NULL;
    g_autoptr(json_t) lists = stored ? lists_of(stored) : NULL;
    ItemKind kind = item_kind_named(request->kind);
    int from = stored ? request_effective_from(request, area->today, why_not_later(kind)) : NO_DATE;
    g_autoptr(Import) import = stored ? read_body(request, lists) : NULL;
    if (!import)
        return;
    Trial trial;
    do
        trial = try_rows(import, area, stored, kind, from);
    while (!trial.is_sound && import_is_usable(import));
    if (refuse_unless_usable(request, import))
        return;
    GString *out = g_string_new("{");
    store_rows(area, stored, &trial, kind, out);
    if (!request_keeps_coming_changes(request, area)) {
        g_string_free(out, true);
        return;
    }
    g_autoptr(json_t) items = import_items(import);
    respond_imported(request, import, out, items, !request_query_switch(request, "dry_run"));
}

void import_visits(Request *request) {
    g_autoptr(Import) import = read_body(request, NULL);
    const Area *area = import ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    g_autoptr(json_t) visits = NULL;
    g_autoptr(GString) out = g_string_new("{");
    for (bool is_recorded = false; !is_recorded;) {
        json_decref(visits);
        visits = import_items(import);
        record_visits(request, area, reports_read(area->arena, field_root(visits, &request->errors)), true, out);
        is_recorded = request->errors.count == 0;
        import_blame(import, &request->errors, "", NULL);
        if (refuse_unless_usable(request, import))
            return;
    }
    respond_imported(request, import, g_steal_pointer(&out), visits, !request_query_switch(request, "dry_run"));
}
