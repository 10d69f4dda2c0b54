#include "server/handlers/compliance_list.h"

#include "api/areas/compliance.h"
#include "server/handlers/in_area.h"

/* A cursor is a location's index times this, plus the index of one of its rows. So a page reads no earlier location. */
static const int64_t CURSORS_PER_LOCATION = 100000000;

struct ComplianceList {
    DaySpan period; /* as it was asked for */
    Page page;
    GString *out;
    TableWriter *writer; /* which takes every row, or NULL */
    int64_t next_location, cursor;
    int count;
    int64_t next_cursor; /* 0 until the page has overflowed */
};

void put_rule_members(GString *out, const RuleInForce *rule) {
    const LocationRecord *location = &rule->version->record;
    g_autofree char *words = compliance_rule_in_words(&(Compliance){.location = location, .duty = rule->duty});
    put_string(out, "id", rule->version->stored->id);
    if (location->identity.name)
        put_string(out, "name", location->identity.name);
    put_string(out, "duty", rule->duty ? rule->duty->identity.id : NULL);
    put_string(out, "rule", words);
    put_site_meta(out, location, rule->duty);
}

void compliance_list_next_location(ComplianceList *list) {
    list->cursor = list->next_location++ * CURSORS_PER_LOCATION;
}

void compliance_list_add(ComplianceList *list, GString *row) {
    int64_t cursor = list->cursor++;
    if (list->writer) {
        report_file_add(list->writer, list->period, row);
        return;
    }
    if (cursor < list->page.cursor || list->next_cursor != 0)
        return;
    if (list->count++ == list->page.limit) {
        list->next_cursor = cursor;
        return;
    }
    put_close(row, '}');
    put_raw(list->out, NULL, row->str);
}

static void add_all(ComplianceList *list, const ComplianceListKind *kind, const Area *area, StoredItems locations) {
    DaySpan days = {MAX(list->period.from, BEFORE_ALL_DATES), MIN(list->period.to, area->today)};
    list->next_location = list->page.cursor / CURSORS_PER_LOCATION;
    while (days.from <= days.to && list->next_location < locations.count && list->next_cursor == 0) {
        DB_SCOPE(area->db);
        StoredItems batch = locations_batch(locations, (int)list->next_location);
        kind->add_rows(list, area, area_location_histories(area, batch, (HistoryWindow){days, kind->purpose}), days);
    }
}

void respond_compliance_list(Request *request, const ComplianceListKind *kind) {
    ComplianceList list = {.period = request_query_days(request), .page = request_query_page(request, LARGEST_PAGE)};
    const char *format = request_download_format(request);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    StoredItems locations = area ? request_locations(request, area) : (StoredItems){0};
    if (!area || respond_if_errors(request))
        return;
    if (list.period.to == NO_DATE)
        list.period.to = area->today;
    g_autoptr(GString) out = list.out = g_string_new("{");
    put_date(out, "from", list.period.from);
    put_date(out, "to", list.period.to);
    if (format) {
        list.writer = table_writer_new(g_str_equal(format, "xlsx"), kind->title, kind->columns, kind->date_columns);
        add_all(&list, kind, area, locations);
        respond_report_file(request, area, list.writer, kind->name, list.period, out);
        return;
    }
    put_open(out, "items", '[');
    add_all(&list, kind, area, locations);
    put_close(out, ']');
    put_string(out, "next_cursor",
               list.next_cursor != 0 ? arena_format(area->arena, "%" G_GINT64_FORMAT, list.next_cursor) : NULL);
    put_close(out, '}');
    respond_json(request, 200, g_steal_pointer(&out));
}
