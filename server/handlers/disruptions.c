#include "db/disruptions.h"

#include "api/areas/disruption.h"
#include "api/text/dates.h"
#include "db/areas.h"
#include "server/handlers/in_area.h"

void post_disruption(Request *request) {
    g_auto(Document) body = {0}, definition = {0};
    g_autoptr(Area) area = request_document(request, &body) ? request_area_to_change(request) : NULL;
    if (!area || !area_load(area, "infinity", &definition))
        return;
    Disruption disruption = disruption_read(field_root(body.root, &request->errors), definition.root);
    if (respond_if_errors(request))
        return;
    g_autofree char *id = g_uuid_string_random();
    g_autoptr(json_t) stored = json_pack("{ss}", "id", id);
    json_object_update(stored, body.root);
    g_autofree char *text = json_text(stored), *path = area_path(area, "disruptions", id);
    disruptions_insert(request->db, area->name,
                       &(NewDisruption){id, disruption.kind, disruption.subject.text, date_text(disruption.from).text,
                                        date_text(disruption.to).text, text});
    areas_touch(request->db, area->name, false);
    respond_json(request, 201, g_string_new(text));
    respond_header(request, "Location", "%s", path);
    db_commit(request->db);
}

static void put_disruption(GString *out, const Rows *rows, int row) {
    put_raw(out, NULL, rows_text(rows, row, DISRUPTION_BODY));
}

void list_disruptions(Request *request) {
    const char *from = request_query_date(request, "from");
    Page page = request_query_page(request, USUAL_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = disruptions_list(request->db, area->name, from, page);
    respond_page(request, rows, page, put_disruption);
}

/* Answers 404 and returns NULL if the path names none. */
static char *find_disruption(Request *request) {
    const char *id = request->parameters[1];
    char *body = g_uuid_string_is_valid(id) ? disruptions_body(request->db, request->parameters[0], id) : NULL;
    if (!body)
        respond_problem(request, 404, "The area has no such disruption. It may have been withdrawn.");
    return body;
}

void get_disruption(Request *request) {
    g_autofree char *body = find_disruption(request);
    if (body)
        respond_json(request, 200, g_string_new(body));
}

void delete_disruption(Request *request) {
    g_autoptr(Area) area = request_area_to_change(request);
    g_autofree char *body = area ? find_disruption(request) : NULL;
    if (!body)
        return;
    disruptions_delete(request->db, area->name, request->parameters[1]);
    areas_touch(request->db, area->name, false);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
