#include "api/areas/compliance.h"

#include "api/text/dates.h"
#include "server/handlers/in_area.h"

enum { DONE, MISSED, UNREPORTED, GAPS_MISSED, DAYS_OVERDUE, FIGURE_COUNT };
static const char *const FIGURE_NAMES[] = {"visits_done", "visits_missed", "visits_unreported", "gaps_missed",
                                           "days_overdue"};

typedef struct {
    const Area *area;
    int from, to;
    int64_t totals[FIGURE_COUNT];
    int compliant, overdue;
} Report;

static void put_date(GString *out, const char *key, int date) {
    put_string(out, key, date != NO_DATE ? date_text(date).text : NULL);
}

/* Adds one location to the totals, and writes it unless `out` is NULL. */
static void add_location(Report *report, const Rows *rows, int row, GString *out) {
    g_autoptr(json_t) location = json_loads(rows_text(rows, row, RECORD_BODY), 0, NULL);
    g_autoptr(GArray) done = rows_days(rows, row, RECORD_DONE_DAYS);
    bool is_removed = rows_text(rows, row, RECORD_REMOVED_DAY) != NULL;
    int ended = is_removed ? (int)rows_integer(rows, row, RECORD_REMOVED_DAY) : report->area->today;
    int since = rows_text(rows, row, RECORD_SINCE_DAY) ? (int)rows_integer(rows, row, RECORD_SINCE_DAY) : NO_DATE;
    Compliance compliance = compliance_of(&(Record){location,
                                                    {since, (int *)done->data, (int)done->len},
                                                    report->from,
                                                    MIN(report->to, ended - 1),
                                                    report->area->today});
    int64_t figures[] = {rows_integer(rows, row, RECORD_DONE), rows_integer(rows, row, RECORD_MISSED),
                         rows_integer(rows, row, RECORD_UNREPORTED), compliance.gaps_missed, compliance.days_overdue};
    for (int i = 0; i < FIGURE_COUNT; i++)
        report->totals[i] += figures[i];
    report->compliant += compliance.gaps_missed == 0;
    report->overdue += !is_removed && compliance.next_due != NO_DATE && compliance.next_due < report->area->today;
    if (!out)
        return;
    put_open(out, NULL, '{');
    put_string(out, "location", rows_text(rows, row, RECORD_ID));
    if (tree_get(location, "name"))
        put_tree(out, "name", tree_get(location, "name"));
    put_boolean(out, "removed", is_removed);
    put_date(out, "last_visit", compliance.last_visit);
    put_date(out, "next_due", is_removed ? NO_DATE : compliance.next_due);
    put_string(out, "next_planned", rows_text(rows, row, RECORD_NEXT_PLANNED));
    for (int i = 0; i < FIGURE_COUNT; i++)
        put_integer(out, FIGURE_NAMES[i], figures[i]);
    put_close(out, '}');
}

void get_compliance(Request *request) {
    VisitFilter filter = {.place = field_string(request_query(request, "location"))};
    request_query_span(request, &filter.from, &filter.to);
    Page page = request_query_page(request, LARGEST_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    Report report = {.area = area, .from = G_MININT / 2, .to = area->today};
    if (filter.from)
        date_parse(filter.from, &report.from);
    if (filter.to)
        date_parse(filter.to, &report.to);
    g_autoptr(Rows) rows = history_records(request->db, &area->hindsight, &filter);
    if (filter.place && rows_count(rows) == 0)
        field_error(request_query(request, "location"), "names a location that this area has never had; check the id");
    if (respond_if_errors(request))
        return;
    GString *out = g_string_new("{");
    put_string(out, "from", filter.from);
    put_date(out, "to", report.to);
    put_open(out, "items", '[');
    for (int row = 0; row < rows_count(rows); row++)
        add_location(&report, rows, row, row >= page.cursor && row - page.cursor < page.limit ? out : NULL);
    put_close(out, ']');
    put_string(out, "next_cursor",
               rows_count(rows) - page.limit > page.cursor ? integer_text(page.cursor + page.limit).text : NULL);
    put_open(out, "totals", '{');
    put_integer(out, "locations", rows_count(rows));
    put_integer(out, "compliant", report.compliant);
    put_integer(out, "overdue_now", report.overdue);
    for (int i = 0; i < FIGURE_COUNT; i++)
        put_integer(out, FIGURE_NAMES[i], report.totals[i]);
    respond_json(request, 200, g_string_append(out, "}}"));
}
