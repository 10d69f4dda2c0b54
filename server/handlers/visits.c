#include "db/visits.h"
#include "api/json/json_text.h"
#include "api/roster/roster_text.h"
#include "api/text/dates.h"
#include "server/handlers/download.h"
#include "server/handlers/in_area.h"
#include "server/handlers/reporting.h"
#include "server/http/access.h"

enum { ROWS_AT_ONCE = 20000 };

static bool is_json(const Request *request) {
    g_auto(Errors) ignored = {0};
    g_autoptr(GBytes) bytes = text_decode(request->body, &ignored);
    const char *text = bytes && g_bytes_get_size(bytes) > 0 ? g_bytes_get_data(bytes, NULL) : "";
    const char *type = request_header(request, "content-type");
    return (type && strstr(type, "json")) || strchr("[{", text[strspn(text, " \t\r\n")]);
}

/* Answers and returns false if a sampler's key has no say over that visit. A wrong date is left to the reader. */
static bool may_report(Request *request, const char *place, const char *date) {
    const char *own = caller_sampler(&request->caller);
    if (!own || !date_parse(date, &(int){0}) || visits_is_theirs(request->db, request->parameters[0], place, date, own))
        return true;
    respond_problem(request, 403,
                    "%s is not in your tour of %s, or somebody else has been there. Ask your scheduler to record it.",
                    place, date);
    return false;
}

static bool sign_own_reports(Request *request, json_t *visits) {
    const char *own = caller_sampler(&request->caller);
    size_t index;
    json_t *visit;
    json_array_foreach(own ? visits : NULL, index, visit) {
        if (!tree_get(visit, "sampler"))
            json_object_set_new(visit, "sampler", json_string(own));
        if (json_is_object(visit) &&
            !(access_keeps_to_own(request, tree_id(visit, "sampler").text) &&
              may_report(request, tree_id(visit, "location").text, tree_id(visit, "date").text)))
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
    g_autoptr(Area) area = request_document(request, &document) ? request_area_to_change(request) : NULL;
    if (!area || !sign_own_reports(request, document.root))
        return;
    GString *out = g_string_new("{");
    record_visits(request, area, document.root, false, out);
    respond_json(request, 200, g_string_append_c(out, '}'));
    if (!respond_if_errors(request))
        db_commit(request->db);
}

static void put_earlier(GString *out, const char *text) {
    g_autoptr(json_t) versions = json_loads(text, 0, NULL);
    size_t index;
    json_t *version;
    json_array_foreach(versions, index, version) {
        g_autofree char *members = g_strconcat("{", member_text(version, "labels"), "}", NULL);
        json_object_del(version, "labels");
        json_object_update_new(version, json_loads(members, 0, NULL));
    }
    put_tree(out, "earlier", versions);
}

static void put_visit(GString *out, const Rows *rows, int row) {
    put_open(out, NULL, '{');
    put_string(out, "location", rows_text(rows, row, VISIT_PLACE));
    put_string(out, "date", rows_text(rows, row, VISIT_DATE));
    put_string(out, "sampler", rows_text(rows, row, VISIT_SAMPLER));
    put_string(out, "outcome", rows_text(rows, row, VISIT_OUTCOME));
    if (rows_text(rows, row, VISIT_DUTIES))
        put_raw(out, "duties", rows_text(rows, row, VISIT_DUTIES));
    if (rows_text(rows, row, VISIT_LABELS))
        put_raw(out, NULL, rows_text(rows, row, VISIT_LABELS));
    if (rows_text(rows, row, VISIT_NOTE))
        put_string(out, "note", rows_text(rows, row, VISIT_NOTE));
    put_string(out, "reported_at", rows_text(rows, row, VISIT_REPORTED_AT));
    put_string(out, "reported_by", rows_text(rows, row, VISIT_REPORTED_BY));
    if (rows_text(rows, row, VISIT_WITHDRAWN_AT)) {
        put_string(out, "withdrawn_at", rows_text(rows, row, VISIT_WITHDRAWN_AT));
        put_string(out, "withdrawn_by", rows_text(rows, row, VISIT_WITHDRAWN_BY));
    }
    if (rows_text(rows, row, VISIT_EARLIER))
        put_earlier(out, rows_text(rows, row, VISIT_EARLIER));
    put_close(out, '}');
}

/* By kind and then by id, with requests among the locations. */
static json_t *load_names(const Area *area) {
    g_autoptr(Rows) rows = visits_names(area->db, area->name);
    json_t *names = json_pack("{s{}s{}s{}s{}}", "locations", "samplers", "laboratories", "keys");
    for (int row = 0; row < rows_count(rows); row++) {
        json_t *kind = json_object_get(names, rows_text(rows, row, 0));
        json_object_set_new(kind ? kind : json_object_get(names, "locations"), rows_text(rows, row, 1),
                            json_string(rows_text(rows, row, 2)));
    }
    return names;
}

static void add_named_row(TableWriter *writer, json_t *visit, const json_t *names) {
    static const char *const named[][3] = {{"location", "locations", "location_name"},
                                           {"sampler", "samplers", "sampler_name"},
                                           {"reported_by", "keys", "reported_by_name"}};
    for (int i = 0; i < COUNT_OF(named); i++)
        json_object_set(visit, named[i][2],
                        json_object_get(json_object_get(names, named[i][1]), member_text(visit, named[i][0])));
    table_writer_add(writer, visit);
}

static void add_visit_row(TableWriter *writer, const Rows *rows, int row, const json_t *names) {
    g_autoptr(GString) text = g_string_new("");
    put_visit(text, rows, row);
    g_autoptr(json_t) visit = json_loads(text->str, 0, NULL);
    g_autofree char *duties = stop_duties_text(visit);
    json_object_set_new(visit, "duties", json_string(duties));
    json_object_set_new(visit, "corrections",
                        json_integer((json_int_t)json_array_size(json_object_get(visit, "earlier"))));
    add_named_row(writer, visit, names);
}

static void download_visits(Request *request, const Area *area, const VisitFilter *filter, bool with_withdrawn,
                            const char *format) {
    g_autofree char *keys =
        g_strconcat("date location location_name duties outcome sampler sampler_name note reported_at "
                    "reported_by reported_by_name corrections",
                    with_withdrawn ? " withdrawn_at withdrawn_by" : "", NULL);
    TableWriter *writer = table_writer_new(g_str_equal(format, "xlsx"), "Visits", keys, "date from to made_on");
    g_autoptr(json_t) names = load_names(area);
    for (Page page = {0, ROWS_AT_ONCE}; page.limit > 0;) {
        g_autoptr(Rows) rows = visits_list(request->db, area->name, filter, with_withdrawn, page);
        for (int row = 0; row < MIN(rows_count(rows), page.limit); row++)
            add_visit_row(writer, rows, row, names);
        page =
            (Page){rows_integer(rows, page.limit - 1, VISIT_POSITION), rows_count(rows) > page.limit ? page.limit : 0};
    }
    g_autoptr(Rows) unreported =
        request_query_switch(request, "unreported") ? visits_unreported(request->db, &area->hindsight, filter) : NULL;
    for (int row = 0; row < rows_count(unreported); row++) {
        g_autoptr(json_t) visit = json_loads(rows_text(unreported, row, 0), 0, NULL);
        add_named_row(writer, visit, names);
    }
    respond_download(request, area, writer, "visits",
                     json_pack("{ss*ss*ss*ss*}", "from", filter->from, "to", filter->to, "location", filter->place,
                               "sampler", filter->sampler));
}

void list_visits(Request *request) {
    VisitFilter filter = {.place = field_string(request_query(request, "location")),
                          .sampler = field_string(request_query(request, "sampler"))};
    filter.sampler = filter.sampler ? filter.sampler : caller_sampler(&request->caller);
    if (!access_keeps_to_own(request, filter.sampler))
        return;
    request_query_span(request, &filter.from, &filter.to);
    Page page = request_query_page(request, LARGEST_PAGE);
    bool with_withdrawn = request_query_switch(request, "withdrawn");
    const char *format = request_download_format(request);
    if (request_query_switch(request, "unreported") && !format)
        field_error(request_query(request, "unreported"), "is for files; add format=csv or xlsx, or leave it out");
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    g_autoptr(Rows) rows = area && !format ? visits_list(request->db, area->name, &filter, with_withdrawn, page) : NULL;
    if (area && format)
        download_visits(request, area, &filter, with_withdrawn, format);
    else if (area)
        respond_page_of_rows(request, rows, page, put_visit);
}

void withdraw_visit(Request *request) {
    for (const char *const *key = (const char *[]){"location", "date", NULL}; *key; key++)
        if (!request_query(request, *key).json)
            field_error(request_query(request, *key),
                        "is missing; give the location and the date of the one report to withdraw");
    const char *place = field_string(request_query(request, "location")), *date = request_query_date(request, "date");
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area || !may_report(request, place, date))
        return;
    if (!visits_withdraw(request->db, area->name, place, date, caller_key_id(&request->caller))) {
        respond_problem(request, 404, "That location has no report on that date. It may have been withdrawn already.");
        return;
    }
    g_autofree char *named = area_item_words(area, "locations", place);
    area_changed(area, false, (News){.kind = "report", .subject = place}, "The report of %s on %s was withdrawn.",
                 named, date);
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
