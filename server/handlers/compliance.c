#include "api/areas/compliance.h"
#include "api/areas/definition.h"
#include "api/json/json_text.h"
#include "api/text/dates.h"
#include "server/handlers/download.h"
#include "server/handlers/handlers.h"
#include "server/handlers/in_area.h"

enum { FIGURE_COUNT = 6 };
static const char *const FIGURE_NAMES[FIGURE_COUNT] = {"visits_done", "visits_missed", "visits_unreported",
                                                       "gaps_missed", "days_overdue",  "days_excused"};
#define COLUMNS                                                                                                        \
    "location name rule standing last_visit next_due next_planned visits_done visits_missed visits_unreported "        \
    "gaps_missed days_overdue days_excused removed"

typedef struct {
    Record frame; /* the part that all locations share */
    int standing; /* the one that is wanted, or -1 */
    Page page;
    GString *out;
    TableWriter *writer; /* which takes every row, or NULL */
    int64_t totals[FIGURE_COUNT];
    int count, compliant, standings[STANDING_COUNT];
} Report;

static void put_date(GString *out, const char *key, int date) {
    put_string(out, key, date != NO_DATE ? date_text(date).text : NULL);
}

static void put_location(GString *out, const Rows *rows, int row, const Record *record, const Compliance *compliance) {
    json_t *location =
        json_object_get(json_array_get(record->versions, json_array_size(record->versions) - 1), "location");
    g_autofree char *rule = rule_in_words(location);
    bool is_removed = rows_boolean(rows, row, RECORD_IS_REMOVED);
    put_string(out, "location", rows_text(rows, row, RECORD_ID));
    if (tree_get(location, "name"))
        put_tree(out, "name", tree_get(location, "name"));
    put_string(out, "rule", rule);
    put_boolean(out, "removed", is_removed);
    put_string(out, "standing", is_removed ? NULL : STANDING_NAMES[compliance->standing]);
    put_date(out, "last_visit", compliance->last_visit);
    put_date(out, "next_due", is_removed ? NO_DATE : compliance->next_due);
    put_date(out, "next_planned", record->planned->len > 0 ? g_array_index(record->planned, int, 0) : NO_DATE);
}

static json_t *tree_of(const Rows *rows, int row, int column) {
    return rows_text(rows, row, column) ? json_loads(rows_text(rows, row, column), 0, NULL) : NULL;
}

static void add_location(Report *report, const Rows *rows, int row) {
    g_autoptr(json_t) versions = tree_of(rows, row, RECORD_VERSIONS), closures = tree_of(rows, row, RECORD_CLOSURES);
    g_autoptr(GArray) done = rows_days(rows, row, RECORD_DONE_DAYS),
                      planned = rows_days(rows, row, RECORD_PLANNED_DAYS);
    Record record = {
        versions,           closures, done, planned, report->frame.from, report->frame.to, report->frame.today,
        report->frame.sight};
    Compliance compliance = compliance_of(&record);
    bool is_removed = rows_boolean(rows, row, RECORD_IS_REMOVED);
    if (report->standing >= 0 && (is_removed || (int)compliance.standing != report->standing))
        return;
    int64_t figures[] = {rows_integer(rows, row, RECORD_DONE),
                         rows_integer(rows, row, RECORD_MISSED),
                         rows_integer(rows, row, RECORD_UNREPORTED),
                         compliance.gaps_missed,
                         compliance.days_overdue,
                         compliance.days_excused};
    for (int i = 0; i < FIGURE_COUNT; i++)
        report->totals[i] += figures[i];
    report->compliant += compliance.gaps_missed == 0;
    report->standings[compliance.standing] += !is_removed;
    int64_t place = report->count++ - report->page.cursor;
    if (!report->writer && (place < 0 || place >= report->page.limit))
        return;
    g_autoptr(GString) item = g_string_new("{");
    put_location(item, rows, row, &record, &compliance);
    for (int i = 0; i < FIGURE_COUNT; i++)
        put_integer(item, FIGURE_NAMES[i], figures[i]);
    put_close(item, '}');
    g_autoptr(json_t) tree = report->writer ? json_loads(item->str, 0, NULL) : NULL;
    if (tree)
        table_writer_add(report->writer, tree);
    else
        put_raw(report->out, NULL, item->str);
}

static void put_totals(GString *out, const Report *report) {
    put_integer(out, "locations", report->count);
    put_integer(out, "compliant", report->compliant);
    put_integer(out, "overdue_now", report->standings[STANDING_OVERDUE] + report->standings[STANDING_EXCUSED]);
    for (int i = 0; i < STANDING_COUNT; i++)
        put_integer(out, STANDING_NAMES[i], report->standings[i]);
    for (int i = 0; i < FIGURE_COUNT; i++)
        put_integer(out, FIGURE_NAMES[i], report->totals[i]);
}

/* A deadline beyond both the published days and the area's horizon has not had its chance to be planned. */
static Record frame_of(const Area *area, const VisitFilter *filter) {
    g_auto(Document) settings = {0};
    area_load_settings(area, &settings);
    Record frame = {.from = G_MININT / 2,
                    .to = area->today,
                    .today = area->today,
                    .sight =
                        MAX(area->published_end, area->today + tree_int(settings.root, "days", USUAL_AREA_DAYS)) - 1};
    if (filter->from)
        date_parse(filter->from, &frame.from);
    if (filter->to)
        date_parse(filter->to, &frame.to);
    return frame;
}

void get_compliance(Request *request) {
    VisitFilter filter = {.place = field_string(request_query(request, "location"))};
    request_query_span(request, &filter.from, &filter.to);
    Report report = {.standing = field_choice(request_query(request, "standing"), STANDING_NAMES, -1),
                     .page = request_query_page(request, LARGEST_PAGE)};
    const char *format = request_download_format(request);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    g_autoptr(Rows) rows = area ? history_records(request->db, &area->hindsight, &filter) : NULL;
    if (area && filter.place && rows_count(rows) == 0)
        field_error(request_query(request, "location"), "names a location that this area has never had; check the id");
    if (!area || respond_if_errors(request))
        return;
    report.frame = frame_of(area, &filter);
    g_autoptr(GString) out = report.out = g_string_new("{");
    put_string(out, "from", filter.from);
    put_date(out, "to", report.frame.to);
    if (format)
        report.writer = table_writer_new(g_str_equal(format, "xlsx"), "Compliance", COLUMNS,
                                         "last_visit next_due next_planned from to made_on");
    else
        put_open(out, "items", '[');
    for (int row = 0; row < rows_count(rows); row++)
        add_location(&report, rows, row);
    if (format) {
        put_totals(out, &report);
        respond_download(request, area, report.writer, "compliance",
                         json_loads(g_string_append_c(out, '}')->str, 0, NULL));
        return;
    }
    put_close(out, ']');
    put_string(out, "next_cursor",
               report.count - report.page.limit > report.page.cursor
                   ? integer_text(report.page.cursor + report.page.limit).text
                   : NULL);
    put_open(out, "totals", '{');
    put_totals(out, &report);
    respond_json(request, 200, g_string_append(g_steal_pointer(&out), "}}"));
}
