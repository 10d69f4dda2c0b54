#include "server/handlers/in_area.h"
#include "server/handlers/reporting.h"

static bool is_json(const Request *request) {
    g_auto(Errors) ignored = {0};
    g_autoptr(GBytes) bytes = text_decode(request->body, &ignored);
    const char *text = bytes && g_bytes_get_size(bytes) > 0 ? g_bytes_get_data(bytes, NULL) : "";
    const char *type = request_header(request, "content-type");
    return (type && strstr(type, "json")) || strchr("[{", text[strspn(text, " \t\r\n")]);
}

void post_visits(Request *request) {
    if (!is_json(request)) {
        import_visits(request);
        return;
    }
    if (json_object_size(request->query) > 0) {
        respond_problem(request, 400, "The query parameters are for spreadsheets. Leave them out with JSON.");
        return;
    }
    g_auto(Document) document = {0};
    g_autoptr(Area) area = request_document(request, &document) ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    GString *out = g_string_new("{");
    record_visits(request, area, document.root, out);
    respond_json(request, 200, g_string_append_c(out, '}'));
    if (!respond_if_errors(request))
        db_commit(request->db);
}

static void put_visit(GString *out, const Rows *rows, int row) {
    put_open(out, NULL, '{');
    put_string(out, "location", rows_text(rows, row, VISIT_PLACE));
    put_string(out, "date", rows_text(rows, row, VISIT_DATE));
    put_string(out, "sampler", rows_text(rows, row, VISIT_SAMPLER));
    put_string(out, "outcome", rows_text(rows, row, VISIT_OUTCOME));
    if (rows_text(rows, row, VISIT_LABELS))
        put_raw(out, NULL, rows_text(rows, row, VISIT_LABELS));
    put_string(out, "reported_at", rows_text(rows, row, VISIT_REPORTED_AT));
    put_string(out, "reported_by", rows_text(rows, row, VISIT_REPORTED_BY));
    put_close(out, '}');
}

void list_visits(Request *request) {
    VisitFilter filter = {.place = field_string(request_query(request, "location")),
                          .sampler = field_string(request_query(request, "sampler"))};
    request_query_span(request, &filter.from, &filter.to);
    Page page = request_query_page(request, LARGEST_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = history_list(request->db, area->name, &filter, page);
    respond_page(request, rows, page, put_visit);
}
