/* Posts and withdraws reports of visits. visit_history.c lists them. */
#include "api/text/dates.h"
#include "server/areas/recording.h"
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

/* Answers and returns false if a sampler's key has no say over that visit. */
static bool may_report(Request *request, const Area *area, const char *place, int date) {
    const char *own = caller_sampler(&request->caller);
    if (!own || area_visit_is_theirs(area, place, date, own))
        return true;
    errors_clear(&request->errors);
    respond_problem(request, 403,
                    "%s is not in your tour of %s, or somebody else has been there. Ask your scheduler to record it.",
                    place, date_text(date).text);
    return false;
}

/* Returns false once it has answered. A report with no place or date is left to be refused for that. */
static bool sign_own_reports(Request *request, const Area *area, GivenReports given) {
    const char *own = caller_sampler(&request->caller);
    if (!own)
        return true;
    ARRAY_EACH (one, given) {
        Report *report = &one->report;
        if (!report->sampler)
            report->sampler = own;
        if (!access_keeps_to_own(request, report->sampler))
            return false;
        if (report->place && report->date != NO_DATE && !may_report(request, area, report->place, report->date))
            return false;
    }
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
    GivenReports given = reports_read(area->arena, field_root(document.root, &request->errors));
    if (!sign_own_reports(request, area, given))
        return;
    GString *out = g_string_new("{");
    record_visits(request, area, given, false, out);
    respond_json(request, 200, g_string_append_c(out, '}'));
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
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area || !may_report(request, area, place, date))
        return;
    if (!area_withdraw_report(area, place, date, caller_key_id(&request->caller))) {
        respond_problem(request, 404, "That location has no report on that date. It may have been withdrawn already.");
        return;
    }
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
