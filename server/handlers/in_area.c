#include "server/handlers/in_area.h"

#include "api/areas/definition.h"

void respond_no_area(Request *request) {
    respond_problem(request, 404, "There is no such area. GET /v1/areas lists them, and PUT makes one.");
}

static Area *open_or_refuse(Request *request, bool locks) {
    Area *area = area_open(request->db, request->parameters[0], locks);
    if (!area)
        respond_no_area(request);
    return area;
}

Area *request_area(Request *request) {
    db_begin_reading(request->db);
    return open_or_refuse(request, false);
}

Area *request_area_to_change(Request *request) {
    db_begin(request->db);
    return open_or_refuse(request, true);
}

Etag version_etag(const char *version) {
    Etag etag;
    g_snprintf(etag.text, sizeof etag.text, "\"%s\"", version ? version : "");
    return etag;
}

bool request_validates(Request *request, const Area *area, const Document *definition) {
    input_free(area_validate(definition, area->today, NULL, &request->errors));
    return request->errors.count == 0;
}

char *area_path(const Area *area, const char *kind, const char *id) {
    g_autofree char *name = g_uri_escape_string(area->name, NULL, false), *last = g_uri_escape_string(id, NULL, false);
    return g_strjoin("/", "/v1/areas", name, kind, last, NULL);
}
