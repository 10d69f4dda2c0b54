/* Urgent requests. */
#include "api/areas/definition.h"
#include "api/areas/rolling.h"
#include "api/json/tree.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/publications.h"
#include "server/areas/urgent_request.h"
#include "server/handlers/in_area.h"
#include "server/roads/roads.h"

static void add_duty(json_t *needs, const json_t *duty) {
    for (const char *const *key = (const char *[]){"service_s", "demand", NULL}; *key; key++)
        if (tree_get(duty, *key))
            json_object_set_new(needs, *key,
                                json_integer((json_int_t)tree_int(needs, *key, 0) + tree_int(duty, *key, 0)));
    if (tree_int(duty, "holding_s", G_MAXINT) < tree_int(needs, "holding_s", G_MAXINT))
        json_object_set(needs, "holding_s", json_object_get(duty, "holding_s"));
    if (tree_get(duty, "skills"))
        json_array_extend(tree_list(needs, "skills"), json_object_get(duty, "skills"));
}

/* Adds what the named duties need to the location's own needs. The request's meta names both for the sampler. */
static void add_duties(Field named, json_t *location, json_t *item) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(256);
    for (int i = 0, count = field_length(named, MAX_DUTIES); i < count; i++) {
        const char *id = field_id(field_item(&named, i), strings);
        const json_t *duty = id ? location_find_owed(location, id) : NULL;
        if (id && !duty)
            field_error(field_item(&named, i), "names \"%s\", which is no duty of that location; check the id", id);
        add_duty(location, duty);
    }
    if (!tree_get(item, "meta"))
        json_object_set_new(item, "meta",
                            json_pack("{sOsO*sO*}", "location", json_object_get(location, "id"), "location_name",
                                      tree_get(location, "name"), "duties", named.json));
    json_object_del(item, "duties");
}

/* A request at a stored location takes from it whatever it does not give itself. */
static void copy_location(Request *request, json_t *item) {
    static const char *const keys[] = {"name",   "position", "service_s", "weekdays",  "closures",       "hours",
                                       "skills", "samplers", "demand",    "holding_s", "finish_in_hours"};
    Object object = object_open(field_root(item, &request->errors));
    Field field = object_field(&object, "location");
    if (!field.json)
        return;
    g_autoptr(Rows) row = items_find(request->db, request->parameters[0], "locations", tree_id(item, "location").text);
    g_autoptr(json_t) location = rows_count(row) > 0 ? json_loads(rows_text(row, 0, ITEM_BODY), 0, NULL) : NULL;
    if (!location)
        field_error(field, "names no location of this area; check the id, or give a position instead");
    else
        add_duties(object_field(&object, "duties"), location, item);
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
    IdText location = tree_id(item, "location");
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
    if (items_was_done(request->db, area->name, tree_id(item, "id").text)) {
        respond_problem(request, 409, "The record has a visit under this id already. Give the new request its own.");
        return 0;
    }
    g_autofree char *text = area_items_text(items);
    items_upsert(request->db, area->name, "requests", text, area->today_text, true);
    IdText id = tree_id(item, "id");
    if (location.text[0])
        items_tie_request(request->db, area->name, id.text, location.text);
    if (!roads_are_sure(request->db, tree_get(definition.root, "travel"), tree_get(item, "position")))
        items_await_roads(request->db, area->name, id.text, ROADS_RETRY_S);
    area_changed(area, false, (News){.kind = "request", .subject = id.text}, "The request %s was added.", id.text);
    return 201;
}

static void put_slot(GString *out, const char *tour_text, const json_t *item) {
    g_autoptr(json_t) tour = json_loads(tour_text, 0, NULL);
    const json_t *stops = json_object_get(tour, "stops");
    IdText id = tree_id(item, "id");
    /* The last, as a missed try may come before it. */
    size_t at = json_array_size(stops) - 1;
    while (at > 0 && strcmp(tree_id(json_array_get(stops, at), "id").text, id.text) != 0)
        at--;
    put_open(out, "slot", '{');
    put_tree(out, "date", json_object_get(tour, "date"));
    put_tree(out, "sampler", json_object_get(tour, "sampler"));
    put_integer(out, "stop", (int64_t)at);
    for (const char *const *key = (const char *[]){"start_s", "start_at", "end_s", "end_at", NULL}; *key; key++)
        put_tree(out, *key, json_object_get(json_array_get(stops, at), *key));
    put_close(out, '}');
    int due = tree_date(item, "due", tree_date(item, "earliest", 0)),
        days_late = MAX(tree_date(tour, "date", 0) - due, 0);
    put_boolean(out, "late", days_late > 0);
    put_integer(out, "days_late", days_late);
    g_autofree char *message =
        g_strdup_printf("It is late: it was due on %s, and no published day before %s can take it.",
                        date_text(due).text, tree_id(tour, "date").text);
    if (days_late > 0)
        put_string(out, "message", message);
}

static void place_and_answer(Request *request, const json_t *item, unsigned status) {
    IdText id = tree_id(item, "id");
    g_autoptr(GString) message = g_string_new("It was withdrawn, or a plan left it out, as soon as it was placed.");
    const char *reason = urgent_request_place(request->db, request->parameters[0], id.text, message);
    request->published_area = g_strdup(request->parameters[0]);
    g_autoptr(Area) area = request_area(request);
    if (!area)
        return;
    g_autofree char *tour = reason ? NULL : publications_tour_with(request->db, area->name, id.text, area->today_text);
    GString *out = g_string_new("{");
    put_string(out, "id", id.text);
    put_string(out, "roster_id", area->roster_id);
    if (tour) {
        put_slot(out, tour, item);
    } else {
        put_raw(out, "slot", NULL);
        put_string(out, "reason", reason ? reason : "no_longer_planned");
        put_string(out, "message", message->str);
    }
    g_autofree char *path = area_path(area, "requests", id.text);
    respond_json(request, tour ? status : 202, g_string_append_c(out, '}'));
    respond_header(request, "Location", "%s", path);
}

void post_request(Request *request) {
    g_auto(Document) body = {0};
    g_autoptr(Area) area = request_document(request, &body) ? request_area_to_change(request) : NULL;
    unsigned status = area ? store_request(request, area, body.root) : 0;
    /* The request is safe from here on, whatever becomes of placing it. */
    if (status > 0 && db_commit(request->db))
        place_and_answer(request, body.root, status);
}
