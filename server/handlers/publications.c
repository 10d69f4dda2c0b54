#include "db/publications.h"

#include "db/areas.h"
#include "db/jobs.h"
#include "server/handlers/in_area.h"

static void put_publication(GString *out, const Rows *rows, int row) {
    put_open(out, NULL, '{');
    put_string(out, "roster_id", rows_text(rows, row, PUBLICATION_ROSTER_ID));
    put_string(out, "start_date", rows_text(rows, row, PUBLICATION_START_DATE));
    put_integer(out, "days", rows_integer(rows, row, PUBLICATION_DAYS));
    put_string(out, "published_at", rows_text(rows, row, PUBLICATION_AT));
    put_close(out, '}');
}

void list_publications(Request *request) {
    Page page = request_query_page(request, USUAL_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = publications_list(request->db, area->name, page);
    respond_page(request, rows, page, put_publication);
}

static bool may_publish(Request *request, const Area *area, Field id, bool is_forced) {
    const char *roster_id = json_string_value(id.json);
    g_autoptr(Rows) job = g_uuid_string_is_valid(roster_id) ? jobs_find_by_roster(request->db, roster_id) : NULL;
    if (g_strcmp0(rows_text(job, 0, JOB_AREA), area->name) != 0)
        field_error(id, "is not a roster of this area; give the roster_id of one of its jobs");
    else if (rows_boolean(job, 0, JOB_IS_WHAT_IF))
        respond_problem(
            request, 409,
            "That roster is a what-if, whose changes were not stored. Make them in the area, and plan again.");
    else if (rows_integer(job, 0, JOB_DATA_VERSION) != rows_integer(area->row, 0, AREA_DATA_VERSION) && !is_forced)
        respond_problem(request, 409,
                        "The area has changed since that roster was planned. Plan again, or send \"force\": true to "
                        "publish it all the same.");
    return !respond_if_errors(request) && request->response.status == 0;
}

void publish_roster(Request *request) {
    g_auto(Document) document = {0};
    if (!request_document(request, &document))
        return;
    Object body = object_open(field_root(document.root, &request->errors));
    Field id = field_required(object_field(&body, "roster_id"), "the roster_id of one of this area's jobs");
    const char *roster_id = field_string(id);
    bool is_forced = field_boolean(object_field(&body, "force"), false);
    object_close(&body);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    if (g_strcmp0(roster_id, area->roster_id) != 0) {
        if (!may_publish(request, area, id, is_forced))
            return;
        publications_add(request->db, area->name, roster_id);
        request->published_area = g_strdup(area->name);
    }
    g_autoptr(Rows) latest = publications_list(request->db, area->name, (Page){0, 1});
    GString *out = g_string_new("");
    put_publication(out, latest, 0);
    respond_json(request, 200, out);
    db_commit(request->db);
}
