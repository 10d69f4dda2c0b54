/* An area's samplers, locations, laboratories and requests, one at a time. */
#include "db/items.h"

#include "api/areas/definition.h"
#include "api/json/tree.h"
#include "db/areas.h"
#include "db/keys.h"
#include "server/areas/urgent_request.h"
#include "server/handlers/in_area.h"

static void put_listed_item(GString *out, const Rows *rows, int row) {
    put_raw(out, NULL, rows_text(rows, row, ITEM_BODY));
}

void list_items(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = items_list(request->db, area->name, request->kind, page);
    respond_page_of_rows(request, rows, page, put_listed_item);
}

static Rows *find_item(Request *request) {
    return items_find(request->db, request->parameters[0], request->kind, request->parameters[1]);
}

static void respond_item(Request *request, unsigned status, const Rows *item) {
    if (rows_count(item) == 0) {
        respond_problem(request, 404, "The area has no such id among its %s.", request->kind);
        return;
    }
    respond_json(request, status, g_string_new(rows_text(item, 0, ITEM_BODY)));
    respond_header(request, "ETag", "%s", version_etag(rows_text(item, 0, ITEM_VERSION)).text);
}

void get_item(Request *request) {
    g_autoptr(Area) area = request_area(request);
    g_autoptr(Rows) item = area ? find_item(request) : NULL;
    if (area)
        respond_item(request, 200, item);
}

/* Whoever has read the whole area as it stands has read the item too. */
static bool may_change_item(Request *request, const Area *area, const Rows *item) {
    const char *match = request_header(request, "if-match");
    if (match && strstr(match, version_etag(rows_text(area->row, 0, AREA_VERSION)).text))
        return true;
    return request_may_change(request,
                              rows_count(item) > 0 ? version_etag(rows_text(item, 0, ITEM_VERSION)).text : NULL);
}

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

static void note_edit(const Request *request, const Area *area, bool is_of_definition, const char *verb) {
    g_autofree char *kind = g_str_equal(request->kind, "laboratories")
                                ? g_strdup("laboratory")
                                : g_strndup(request->kind, strlen(request->kind) - 1);
    g_autofree char *item = area_item_words(area, request->kind, request->parameters[1]);
    area_changed(area, is_of_definition, (News){.kind = kind, .subject = request->parameters[1]}, "The %s %s was %s.",
                 kind, item, verb);
}

void put_item(Request *request) {
    g_auto(Document) body = {0}, definition = {0};
    g_autoptr(json_t) items = request_document(request, &body) ? read_item(request, body.root) : NULL;
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    g_autoptr(Rows) before = area ? find_item(request) : NULL;
    if (!area || !may_change_item(request, area, before) || !area_load(area, "infinity", &definition))
        return;
    g_autoptr(GArray) indices = area_put_items(definition.root, request->kind, items, false);
    request_validates(request, area, &definition);
    area_reroot_errors(&request->errors, request->kind, indices, "", true);
    if (respond_if_errors(request))
        return;
    g_autofree char *text = area_items_text(items);
    if (items_upsert(request->db, area->name, request->kind, text, area->today_text, false) > 0)
        note_edit(request, area, true, rows_count(before) > 0 ? "changed" : "added");
    g_autoptr(Rows) after = find_item(request);
    respond_item(request, rows_count(before) > 0 ? 200 : 201, after);
    db_commit(request->db);
}

void delete_item(Request *request) {
    g_autoptr(Area) area = request_area_to_change(request);
    g_autoptr(Rows) item = area ? find_item(request) : NULL;
    if (area && rows_count(item) == 0)
        respond_item(request, 404, item);
    if (!area || rows_count(item) == 0 || !may_change_item(request, area, item))
        return;
    items_remove(request->db, area->name, request->kind, request->parameters[1], area->today_text);
    keys_revoke_leavers(request->db, area->name);
    note_edit(request, area, !rows_boolean(item, 0, ITEM_IS_URGENT), "removed");
    g_auto(Document) definition = {0};
    if (area_load(area, "infinity", &definition) && !request_validates(request, area, &definition)) {
        const InputError *first = errors_at(&request->errors, 0);
        respond_problem(request, 409, "The area still needs it. Without it, %s %s", first->pointer, first->message);
        return;
    }
    respond(request, 204, NULL, NULL);
    g_autofree char *tour =
        g_str_equal(request->kind, "requests")
            ? publications_tour_with(request->db, area->name, request->parameters[1], area->today_text)
            : NULL;
    if (db_commit(request->db) && tour) {
        request->published_area = g_strdup(area->name);
        urgent_request_drop(request->db, area->name);
    }
}
