/* Urgent requests. */
#include "api/areas/definition.h"
#include "api/json/tree.h"
#include "db/areas.h"
#include "db/items.h"
#include "db/publications.h"
#include "server/areas/urgent_request.h"
#include "server/handlers/in_area.h"

/* A request at a stored location takes from it whatever it does not give itself. */
static void copy_location(Request *request, json_t *item) {
    static const char *const keys[] = {"name",  "position", "service_s", "weekdays", "closures",
                                       "hours", "skills",   "samplers",  "demand",   "holding_s"};
    Object object = object_open(field_root(item, &request->errors));
    Field field = object_field(&object, "location");
    if (!field.json)
        return;
    g_autoptr(Rows) row = items_find(request->db, request->parameters[0], "locations", tree_id(item, "location").text);
    g_autoptr(json_t) location = rows_count(row) > 0 ? json_loads(rows_text(row, 0, ITEM_BODY), 0, NULL) : NULL;
    if (!location)
        field_error(field, "names no location of this area; check the id, or give a position instead");
    for (int i = 0; i < COUNT_OF(keys); i++)
        if (!tree_get(item, keys[i]) && tree_get(location, keys[i]))
            json_object_set(item, keys[i], json_object_get(location, keys[i]));
    json_object_del(item, "location");
}

/* With no id, a retry under the same Idempotency-Key still names the same request. */
static void give_id(Request *request, json_t *item) {
    const char *key = request_header(request, "idempotency-key");
    g_autofree char *unique = key ? g_compute_checksum_for_string(G_CHECKSUM_SHA256, key, -1) : g_uuid_string_random();
    if (!tree_get(item, "id"))
        json_object_set_new(item, "id", json_sprintf("request-%.13s", unique));
}

/* Returns the status to answer with, or 0 once it has answered. */
static unsigned store_request(Request *request, const Area *area, json_t *item) {
    copy_location(request, item);
    if (respond_if_errors(request))
        return 0;
    give_id(request, item);
    g_autoptr(Rows) row = items_find(request->db, area->name, "requests", tree_id(item, "id").text);
    g_autoptr(json_t) stored = rows_count(row) > 0 ? json_loads(rows_text(row, 0, ITEM_BODY), 0, NULL) : NULL;
    if (!tree_get(item, "earliest"))
        tree_set_date(item, "earliest",
                      tree_date(stored, "earliest", MIN(area->today, tree_date(item, "due", area->today))));
    if (stored && !json_equal(stored, item))
        respond_problem(request, 409, "The area has another request of this id. Give each its own.");
    g_auto(Document) definition = {0};
    if (stored || !area_load(area, "infinity", &definition))
        return request->response.status == 0 ? 200 : 0;
    g_autoptr(json_t) items = json_pack("[O]", item);
    g_autoptr(GArray) indices = area_put_items(definition.root, "requests", items, false);
    request_validates(request, area, &definition);
    area_reroot_errors(&request->errors, "requests", indices, "", true);
    if (respond_if_errors(request))
        return 0;
    g_autofree char *text = area_items_text(items);
    items_upsert(request->db, area->name, "requests", text, true);
    areas_touch(request->db, area->name, false);
    return 201;
}

static void put_slot(GString *out, const char *tour_text, const char *id) {
    g_autoptr(json_t) tour = json_loads(tour_text, 0, NULL);
    const json_t *stops = json_object_get(tour, "stops");
    size_t at = 0;
    while (at < json_array_size(stops) && strcmp(tree_id(json_array_get(stops, at), "id").text, id) != 0)
        at++;
    put_open(out, "slot", '{');
    put_tree(out, "date", json_object_get(tour, "date"));
    put_tree(out, "sampler", json_object_get(tour, "sampler"));
    put_integer(out, "stop", (int64_t)at);
    for (const char *const *key = (const char *[]){"start_s", "start_at", "end_s", "end_at", NULL}; *key; key++)
        put_tree(out, *key, json_object_get(json_array_get(stops, at), *key));
    put_close(out, '}');
}

/* A retry, or a re-plan that ended in between, may find it placed already. */
static void place_and_answer(Request *request, const Area *area, const char *id, unsigned status) {
    g_autofree char *tour = publications_tour_with(request->db, area->name, id, area->today_text);
    g_autoptr(GString) message = g_string_new("");
    const char *reason = tour ? NULL : urgent_request_place(area, id, message);
    if (!tour && !reason)
        tour = publications_tour_with(request->db, area->name, id, area->today_text);
    g_autoptr(Rows) now = areas_find(request->db, area->name);
    GString *out = g_string_new("{");
    put_string(out, "id", id);
    put_string(out, "roster_id", rows_text(now, 0, AREA_ROSTER_ID));
    if (tour) {
        put_slot(out, tour, id);
    } else {
        put_raw(out, "slot", NULL);
        put_string(out, "reason", reason);
        put_string(out, "message", message->str);
    }
    g_autofree char *path = area_path(area, "requests", id);
    respond_json(request, tour ? status : 202, g_string_append_c(out, '}'));
    respond_header(request, "Location", "%s", path);
}

void post_request(Request *request) {
    g_auto(Document) body = {0};
    g_autoptr(Area) before = request_document(request, &body) ? request_area_to_change(request) : NULL;
    unsigned status = before ? store_request(request, before, body.root) : 0;
    /* The request is safe from here on, whatever becomes of placing it. */
    g_autoptr(Area) area = status > 0 && db_commit(request->db) ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    request->published_area = g_strdup(area->name);
    place_and_answer(request, area, tree_id(body.root, "id").text, status);
    db_commit(request->db);
}
