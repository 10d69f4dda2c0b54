#include "api/areas/compliance.h"
#include "api/areas/definition.h"
#include "api/json/json_text.h"
#include "api/text/dates.h"
#include "server/handlers/download.h"
#include "server/handlers/handlers.h"
#include "server/handlers/in_area.h"

#define COLUMNS                                                                                                        \
    "location name duty rule standing last_visit next_due next_planned visits_done visits_missed visits_unreported "   \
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

static void put_members(GString *out, const Compliance *compliance, const json_t *location, bool is_removed) {
    g_autofree char *rule = rule_in_words(compliance->owed, location);
    is_removed |= compliance->is_removed;
    if (tree_get(compliance->owed, "name"))
        put_tree(out, "name", tree_get(compliance->owed, "name"));
    put_string(out, "rule", rule);
    put_boolean(out, "removed", is_removed);
    put_string(out, "standing", is_removed ? NULL : STANDING_NAMES[compliance->standing]);
    put_date(out, "last_visit", compliance->last_visit);
    put_date(out, "next_due", is_removed ? NO_DATE : compliance->next_due);
    put_date(out, "next_planned", compliance->next_planned);
    for (int i = 0; i < FIGURE_COUNT; i++)
        put_integer(out, FIGURE_NAMES[i], compliance->figures[i]);
}

static void put_location(GString *out, const char *id, const Compliance *whole, const GArray *duties, bool is_removed) {
    put_open(out, NULL, '{');
    put_string(out, "location", id);
    put_members(out, whole, whole->owed, is_removed);
    if (duties->len > 0)
        put_open(out, "duties", '[');
    for (guint i = 0; i < duties->len; i++) {
        const Compliance *duty = &g_array_index(duties, Compliance, i);
        put_open(out, NULL, '{');
        put_string(out, "duty", tree_id(duty->owed, "id").text);
        put_members(out, duty, whole->owed, is_removed);
        put_close(out, '}');
    }
    g_string_append(out, duties->len > 0 ? "]}" : "}");
}

/* A row for the location, and then one for each of its duties. */
static void add_rows(TableWriter *writer, const char *text) {
    g_autoptr(json_t) location = json_loads(text, 0, NULL);
    table_writer_add(writer, location);
    size_t index;
    json_t *duty;
    json_array_foreach(json_object_get(location, "duties"), index, duty) {
        json_object_del(duty, "name");
        json_object_set(duty, "name", json_object_get(location, "name"));
        json_object_set(duty, "location", json_object_get(location, "location"));
        table_writer_add(writer, duty);
    }
}

static json_t *tree_of(const Rows *rows, int row, int column) {
    return rows_text(rows, row, column) ? json_loads(rows_text(rows, row, column), 0, NULL) : NULL;
}

static void add_location(Report *report, const Rows *rows, int row) {
    g_autoptr(json_t) versions = tree_of(rows, row, RECORD_VERSIONS), closures = tree_of(rows, row, RECORD_CLOSURES),
                      visits = tree_of(rows, row, RECORD_VISITS);
    g_autoptr(GArray) duties = g_array_new(false, false, sizeof(Compliance));
    const Record *frame = &report->frame;
    Compliance whole = compliance_of(
        &(Record){versions, closures, visits, frame->from, frame->to, frame->today, frame->sight}, duties);
    bool is_removed = rows_boolean(rows, row, RECORD_IS_REMOVED);
    if (report->standing >= 0 && (is_removed || (int)whole.standing != report->standing))
        return;
    for (int i = 0; i < FIGURE_COUNT; i++)
        report->totals[i] += whole.figures[i];
    report->compliant += whole.figures[GAPS_MISSED] == 0;
    report->standings[whole.standing] += !is_removed;
    int64_t place = report->count++ - report->page.cursor;
    g_autoptr(GString) text = report->writer ? g_string_new("") : NULL;
    if (text || (place >= 0 && place < report->page.limit))
        put_location(text ? text : report->out, rows_text(rows, row, RECORD_ID), &whole, duties, is_removed);
    if (text)
        add_rows(report->writer, text->str);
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
    g_autoptr(Rows) rows = area ? history_records(request->db, &area->hindsight, filter.place) : NULL;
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
