/* Urgent requests. */
#include "api/areas/rolling.h"
#include "api/items/item_reader.h"
#include "api/items/item_writer.h"
#include "api/json/tree.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "server/areas/area_definition.h"
#include "server/areas/area_visits.h"
#include "server/areas/editing.h"
#include "server/areas/request_state.h"
#include "server/areas/urgent_request.h"
#include "server/handlers/in_area.h"
#include "server/roads/roads.h"

/* With no id, a retry under the same Idempotency-Key still names the same request. */
static void give_id(Request *request, json_t *body) {
    const char *key = request_header(request, "idempotency-key");
    g_autofree char *unique = key ? g_compute_checksum_for_string(G_CHECKSUM_SHA256, key, -1) : g_uuid_string_random();
    if (!tree_get(body, "id"))
        json_object_set_new(body, "id", json_sprintf("request-%.13s", unique));
}

/* A retry on a later day is still the same request. */
static void give_earliest(const Area *area, json_t *body, const RequestRecord *stored) {
    int earliest = MIN(area->today, tree_date(body, "due", area->today));
    if (stored && stored->earliest != NO_DATE)
        earliest = stored->earliest;
    if (!tree_get(body, "earliest"))
        tree_set_date(body, "earliest", earliest);
}

static void check_duties(Request *request, json_t *body, const LocationRecord *location) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) said_already = {0};
    const json_t *named = tree_get(body, "duties");
    for (size_t i = 0; i < json_array_size(named); i++) {
        const char *id = field_borrow_id(field_root(json_array_get(named, i), &said_already), arena);
        if (id && !location_duty(location, id))
            errors_add(&request->errors, arena_format(arena, "/duties/%zu", i),
                       "names \"%s\", which is no duty of that location; check the id", id);
    }
}

/* The location that it refers to, which for a retry may have been removed since. NULL if it has a position instead, or
 * after an error. */
static const LocationRecord *find_location(Request *request, const Area *area, const RequestRecord *given,
                                           bool is_retry) {
    const char *id = given->location;
    if (!id)
        return NULL;
    StoredItems items = items_with_ids(request->db, area->name, (Names){.items = &id, .count = 1});
    ARRAY_KEEP(area->arena, items, item, item->kind == ITEM_LOCATION && (is_retry || !item_is_removed(item)));
    const StoredItem *stored = items.count > 0 ? items.items : NULL;
    if (!stored) {
        errors_add(&request->errors, "/location",
                   "names no location of this area; check the id, or give a position instead");
        return NULL;
    }
    LocationRecord *location = ARENA_NEW(area->arena, LocationRecord);
    *location = stored_location_read(area->arena, &stored->latest);
    check_duties(request, given->identity.source, location);
    return location;
}

static json_t *as_planned(Arena *arena, const RequestRecord *given, const LocationRecord *location) {
    RequestRecord whole = location && given->location ? request_at_location(arena, given, location) : *given;
    g_autoptr(GString) text = g_string_new("");
    put_request_record(text, &whole);
    return json_loads(text->str, 0, NULL);
}

static bool are_the_same(Arena *arena, const RequestRecord *given, const RequestRecord *stored,
                         const LocationRecord *location) {
    g_autoptr(json_t) one = as_planned(arena, given, location), other = as_planned(arena, stored, location);
    return g_strcmp0(given->location, stored->location) == 0 && json_equal(one, other);
}

static bool id_was_made(const Area *area, const char *id) {
    AreaVisits known = area_visits_at(area, (Names){.items = &id, .count = 1});
    return request_made_on(known.visits, &known.circumstances) != NO_DATE;
}

/* Returns false once it has answered. */
static bool add_request(Request *request, const Area *area, const RequestRecord *given,
                        const LocationRecord *location) {
    g_auto(Errors) ignored = {0};
    Definition *definition = area_load_to_edit(area, &ignored);
    if (!definition)
        return false;
    int index = definition->problem.requests.count;
    ARRAY_ADD(area->arena, definition->problem.requests, *given);
    request_validates(request, area, definition);
    errors_reroot(&request->errors, arena_format(area->arena, "/requests/%d", index), "");
    if (respond_if_errors(request))
        return false;
    const char *id = given->identity.id;
    if (id_was_made(area, id)) {
        respond_problem(request, 409, "The record has a visit under this id already. Give the new request its own.");
        return false;
    }
    ItemEdit edit = item_edit_of(area->arena, &definition->problem, ITEM_REQUEST, index);
    edit.is_urgent = true;
    area_put_items(area, ITEM_REQUEST, (ItemEdits){.items = &edit, .count = 1});
    const PositionRecord *position =
        location && !given->place.position.is_given ? &location->place.position : &given->place.position;
    if (!roads_are_sure(request->db, &definition->problem.travel, position))
        items_await_roads(request->db, area->name, id, ROADS_RETRY_S);
    area_changed(area, stale_cause_of("request", id), "The request %s was added.", id);
    return true;
}

/* Reads it into `given`. Returns the status to answer with, or 0 once it has answered. */
static unsigned store_request(Request *request, const Area *area, json_t *body, RequestRecord *given) {
    forget_request_state(body);
    give_id(request, body);
    const StoredItem *item = items_find(request->db, area->name, ITEM_REQUEST, tree_id(body, "id").text);
    RequestRecord stored = item ? stored_request_read(area->arena, &item->latest) : (RequestRecord){0};
    give_earliest(area, body, item ? &stored : NULL);
    *given = area_request_read(area->arena, field_root(body, &request->errors));
    const LocationRecord *location = find_location(request, area, given, item != NULL);
    if (!item && (location || !given->location))
        return add_request(request, area, given, location) ? 201 : 0;
    if (respond_if_errors(request))
        return 0;
    if (are_the_same(area->arena, given, &stored, location))
        return 200;
    respond_problem(request, 409, "The area has another request of this id. Give each its own.");
    return 0;
}

static void put_lateness(GString *out, const TourRecord *tour, const RequestRecord *given) {
    int due = given->due != NO_DATE ? given->due : given->earliest, days_late = MAX(tour->date - due, 0);
    put_boolean(out, "late", days_late > 0);
    put_integer(out, "days_late", days_late);
    if (days_late == 0)
        return;
    g_autofree char *message =
        g_strdup_printf("It is late: it was due on %s, and no published day before %s can take it.",
                        date_text(due).text, date_text(tour->date).text);
    put_string(out, "message", message);
}

static void place_and_answer(Request *request, const RequestRecord *given, unsigned status) {
    const char *id = given->identity.id;
    g_autoptr(GString) message = g_string_new("It was withdrawn, or a plan left it out, as soon as it was placed.");
    const char *reason = urgent_request_place(request->db, request->parameters[0], id, message);
    request->published_area = g_strdup(request->parameters[0]);
    const Area *area = request_area(request);
    if (!area)
        return;
    const PublishedStop *slot = reason ? NULL : area_next_stop(area, id);
    GString *out = g_string_new("{");
    put_string(out, "id", id);
    put_string(out, "roster_id", area->roster_id);
    put_slot(out, slot);
    if (slot) {
        put_lateness(out, &slot->tour, given);
    } else {
        put_string(out, "reason", reason ? reason : "no_longer_planned");
        put_string(out, "message", message->str);
    }
    respond_json(request, slot ? status : 202, g_string_append_c(out, '}'));
    respond_location(request, area, "requests", id);
}

void post_request(Request *request) {
    g_auto(Document) body = {0};
    const Area *area = request_document(request, &body) ? request_area_to_change(request) : NULL;
    RequestRecord given;
    unsigned status = area ? store_request(request, area, body.root, &given) : 0;
    /* The request is safe from here on, whatever becomes of placing it. */
    if (status > 0 && db_commit(request->db))
        place_and_answer(request, &given, status);
}
