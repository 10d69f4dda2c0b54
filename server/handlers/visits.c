/* Posts and withdraws reports of visits. visit_history.c lists them. */
#include "server/handlers/in_area.h"
#include "server/handlers/reporting.h"
#include "server/http/access.h"

static bool is_json(const Request *request) {
    g_auto(Errors) ignored = {0};
    g_autoptr(GBytes) bytes = text_decode(request->body, &ignored);
    const char *text = bytes && g_bytes_get_size(bytes) > 0 ? g_bytes_get_data(bytes, NULL) : "";
    const char *type = request_header(request, "content-type");
    return (type && strstr(type, "json")) || strchr("[{", text[strspn(text, " \t\r\n")]);
}

/* Returns false once it has answered. */
static bool names_only_own_sampler(Request *request, GivenReports given) {
    ARRAY_EACH (one, given)
        if (one->report.sampler && !access_keeps_to_own(request, one->report.sampler))
            return false;
    return true;
}

void post_visits(Request *request) {
    if (!is_json(request)) {
        if (access_keeps_to_own(request, NULL))
            import_visits(request);
        return;
    }
    if (json_object_size(request->query) > 0) {
        respond_problem(request, 400, "The query parameters are for spreadsheets. Leave them out with JSON.");
        return;
    }
    g_auto(Document) document = {0};
    const Area *area = request_document(request, &document) ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    Field list = field_root(document.root, &request->errors);
    GivenReports given = reports_read(area->arena, list);
    for (int i = 0; i < given.count; i++)
        access_limit_texts(request, field_item(&list, i));
    if (!names_only_own_sampler(request, given))
        return;
    g_autoptr(GString) out = g_string_new("{");
    const char *refusal = record_visits(request, area, given, false, out);
    if (refusal) {
        errors_clear(&request->errors);
        respond_problem(request, 403, "%s", refusal);
        return;
    }
    respond_json(request, 200, g_string_append_c(g_steal_pointer(&out), '}'));
    if (!respond_if_errors(request))
        db_commit(request->db);
}

static Field required_in_query(Request *request, const char *name) {
    Field field = request_query(request, name);
    if (!field.json)
        field_error(field, "is missing; give the location and the date of the one report to withdraw");
    return field;
}

void withdraw_visit(Request *request) {
    const char *place = field_string(required_in_query(request, "location"));
    int date = field_date(required_in_query(request, "date"), NO_DATE);
    const char *duty = field_string(request_query(request, "duty"));
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    Recorded recorded = area_withdraw_reports(area, place, date, duty, request_author(request));
    if (recorded.refusal) {
        respond_problem(request, 403, "%s", recorded.refusal);
    } else if (recorded.changed == 0) {
        respond_problem(request, 404, "That location has no report%s on that date. It may have been withdrawn already.",
                        duty ? " of that duty" : "");
    } else {
        respond(request, 204, NULL, NULL);
        db_commit(request->db);
    }
}
