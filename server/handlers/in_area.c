#include "server/handlers/in_area.h"

#include "server/areas/mending.h"

void respond_no_area(Request *request) {
    respond_problem(request, 404, "There is no such area. GET /v1/areas lists them, and PUT makes one.");
}

static const Area *or_refuse(Request *request, const Area *area) {
    if (!area)
        respond_no_area(request);
    return area;
}

const Area *request_area(Request *request) {
    db_begin_reading(request->db);
    return or_refuse(request, area_open(request->db, request->parameters[0]));
}

const Area *request_area_to_change(Request *request) {
    db_begin(request->db);
    return or_refuse(request, area_open_locked(request->db, request->parameters[0]));
}

Etag version_etag(int64_t version) {
    Etag etag;
    g_snprintf(etag.text, sizeof etag.text, "\"%" G_GINT64_FORMAT "\"", version);
    return etag;
}

bool request_validates(Request *request, const Area *area, const Definition *definition) {
    input_free(definition_validate(area->arena, definition, area->today, &request->errors));
    return request->errors.count == 0;
}

void respond_location(Request *request, const Area *area, const char *list, const char *id) {
    g_autofree char *name = g_uri_escape_string(area->name, NULL, false), *last = g_uri_escape_string(id, NULL, false);
    respond_header(request, "Location", "/v1/areas/%s/%s/%s", name, list, last);
}

Identified identified(Arena *arena, json_t *body) {
    const char *id = arena_adopt(arena, g_uuid_string_random(), g_free);
    g_autoptr(json_t) whole = json_pack("{ss}", "id", id);
    json_object_update(whole, body);
    return (Identified){id, arena_adopt(arena, json_text(whole), g_free)};
}

void request_change_with_roads(Request *request, QuickChange change, const void *context, const char *detail) {
    double since = control_now();
    for (int fetches = 0; request->response.status == 0 && db_status(request->db) == DB_OK; fetches++) {
        g_autoptr(Input) unresolved = NULL;
        change(request, context, &unresolved);
        if (!unresolved)
            return;
        db_rollback(request->db);
        errors_clear(&request->errors);
        request->awaits_roads = true;
        if (fetches == MOST_ROAD_FETCHES || !mend_fetch_roads(request->db, unresolved, CALLER_PATIENCE_S, since))
            respond_busy(request, 503, detail);
        request->awaits_roads = false;
    }
}
