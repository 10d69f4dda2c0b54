/* Lists an area's reports, as pages or as a file. */
#include "api/areas/report_listing.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "db/keys.h"
#include "db/report_days.h"
#include "db/reports.h"
#include "server/areas/area_visits.h"
#include "server/handlers/download.h"
#include "server/handlers/in_area.h"
#include "server/http/access.h"

enum { ROWS_AT_ONCE = 5000, DAYS_AT_ONCE = 32 };

/* One entry more than the page's limit, if there is more. */
static ReportEntries page_of_entries(const Area *area, const ReportFilter *filter, Page page, bool is_for_file) {
    Db *db = area->db;
    Arena *arena = db_arena(db);
    /* The first day may have nothing left after the cursor, and each other has at least one entry. */
    ReportedDays found = reports_days(db, area->name, filter, page.cursor, page.limit + 2);
    EntryChoice choice = {filter->sampler, filter->hides_others, filter->with_withdrawn, is_for_file};
    ReportEntries entries = report_entries(arena, found.days, reports_of(db, area->name, found.days),
                                           reports_revisions(db, area->name, found.days), choice);
    if (found.starts_at_cursor) {
        const PlaceDays *first = &found.days.items[0];
        ARRAY_KEEP(arena, entries, entry,
                   entry->position > page.cursor || entry->report.date != first->from ||
                       !g_str_equal(entry->report.place, first->place));
    }
    entries.count = MIN(entries.count, page.limit + 1);
    return entries;
}

static void put_entry(GString *out, const void *entry) {
    put_report_entry(out, entry);
}

typedef struct {
    const Area *area;
    const ReportFilter *filter;
    TableWriter *writer;
    GHashTable *place_names, *sampler_names, *key_names; /* by id */
} VisitFile;

static VisitFile visit_file_new(const Area *area, const ReportFilter *filter, TableWriter *writer) {
    VisitFile file = {
        area, filter, writer, arena_table(area->arena), arena_table(area->arena), arena_table(area->arena)};
    ItemNames names = items_names(area->db, area->name, NULL);
    ARRAY_EACH (item, names)
        if (item->kind != ITEM_LABORATORY)
            g_hash_table_insert(item->kind == ITEM_SAMPLER ? file.sampler_names : file.place_names, (char *)item->id,
                                (char *)item->name);
    Keys keys = keys_list(area->db, NULL, NULL, (Page){0, G_MAXINT - 1});
    ARRAY_EACH (key, keys)
        g_hash_table_insert(file.key_names, (char *)key->id, (char *)key->name);
    return file;
}

static void set_text(json_t *row, const char *column, const char *text) {
    if (text)
        json_object_set_new(row, column, json_string(text));
}

static const char *name_in(GHashTable *names, const char *id) {
    return id ? g_hash_table_lookup(names, id) : NULL;
}

/* The cells that reported and unreported visits share. */
static json_t *row_new(const VisitFile *file, int date, const char *place, const char *sampler, Names duties) {
    g_autoptr(GString) listed = g_string_new("");
    ARRAY_EACH (duty, duties)
        g_string_append_printf(listed, "%s%s", listed->len > 0 ? ", " : "", *duty);
    json_t *row = json_object();
    set_text(row, "date", date_text(date).text);
    set_text(row, "location", place);
    set_text(row, "location_name", name_in(file->place_names, place));
    set_text(row, "duties", listed->str);
    set_text(row, "sampler", sampler);
    set_text(row, "sampler_name", name_in(file->sampler_names, sampler));
    return row;
}

static void add_entry(const VisitFile *file, const ReportEntry *entry) {
    const Report *report = &entry->report;
    g_autoptr(json_t) row = row_new(file, report->date, report->place, report->sampler, entry->duties);
    set_text(row, "outcome", OUTCOME_NAMES[report->outcome]);
    set_text(row, "visit_id", report->visit_id);
    set_text(row, "sample_id", report->sample_id);
    set_text(row, "taken_at", report->taken_at);
    set_text(row, "left_at", report->left_at);
    set_text(row, "reason", report->reason);
    set_text(row, "note", report->note);
    set_text(row, "reported_at", report->reported_at);
    set_text(row, "reported_by", report->reported_by);
    set_text(row, "reported_by_name", name_in(file->key_names, report->reported_by));
    json_object_set_new(row, "corrections", json_integer(entry->earlier.count));
    if (entry->withdrawal) {
        set_text(row, "withdrawn_at", entry->withdrawal->ended_at);
        set_text(row, "withdrawn_by", entry->withdrawal->ended_by);
    }
    table_writer_add(file->writer, row);
}

static void add_reported(const VisitFile *file) {
    for (Page page = {0, ROWS_AT_ONCE};;) {
        DB_SCOPE(file->area->db);
        ReportEntries entries = page_of_entries(file->area, file->filter, page, true);
        for (int i = 0; i < MIN(entries.count, page.limit); i++)
            add_entry(file, &entries.items[i]);
        if (entries.count <= page.limit)
            return;
        page.cursor = entries.items[page.limit - 1].position;
    }
}

static bool is_wanted_unreported(const Visit *visit, const ReportFilter *filter, const Circumstances *circumstances) {
    return !visit->report && circumstances->now >= planned_day_end(visit->plan) &&
           (!filter->place || g_str_equal(filter->place, visit->place)) &&
           (!filter->sampler || g_str_equal(filter->sampler, visit->plan->sampler));
}

static int compare_stops(const Visit *a, const Visit *b) {
    if (a->date != b->date)
        return a->date - b->date;
    int by_place = strcmp(a->place, b->place);
    return by_place != 0 ? by_place : strcmp(a->plan->sampler, b->plan->sampler);
}

static int by_stop_and_duty(const void *left, const void *right) {
    const Visit *a = left, *b = right;
    int by_stop = compare_stops(a, b);
    return by_stop != 0 ? by_stop : g_strcmp0(a->duty, b->duty);
}

/* A row for each stop. */
static void add_unreported_between(const VisitFile *file, int from, int to) {
    DB_SCOPE(file->area->db);
    Arena *arena = db_arena(file->area->db);
    AreaVisits known = area_visits_between(file->area, from, to);
    Visits visits = known.visits;
    ARRAY_KEEP(arena, visits, visit, is_wanted_unreported(visit, file->filter, &known.circumstances));
    ARRAY_SORT(visits, by_stop_and_duty);
    for (int first = 0, next = 0; first < visits.count; first = next) {
        const Visit *stop = &visits.items[first];
        Names duties = {0};
        bool is_made = true;
        for (; next < visits.count && compare_stops(stop, &visits.items[next]) == 0; next++) {
            if (visits.items[next].duty)
                ARRAY_ADD(arena, duties, visits.items[next].duty);
            is_made = is_made && visit_state_is_made(visit_state(&visits.items[next], &known.circumstances));
        }
        g_autoptr(json_t) row = row_new(file, stop->date, stop->place, stop->plan->sampler, duties);
        set_text(row, "visit_id", stop->id);
        set_text(row, "outcome", is_made ? "unreported, counted as done" : "unreported, counted as missed");
        table_writer_add(file->writer, row);
    }
}

static void add_unreported(const VisitFile *file) {
    const Area *area = file->area;
    if (area->stored->first_published_day == NO_DATE)
        return;
    int last = file->filter->to != NO_DATE ? MIN(file->filter->to, area->today - 1) : area->today - 1;
    for (int from = MAX(file->filter->from, area->stored->first_published_day); from <= last; from += DAYS_AT_ONCE)
        add_unreported_between(file, from, MIN(from + DAYS_AT_ONCE - 1, last));
}

static void download_visits(Request *request, const Area *area, const ReportFilter *filter, const char *format) {
    g_autofree char *columns =
        g_strconcat("date location location_name duties outcome sampler sampler_name note reported_at "
                    "reported_by reported_by_name corrections",
                    filter->with_withdrawn ? " withdrawn_at withdrawn_by" : "",
                    " visit_id sample_id taken_at left_at reason", NULL);
    TableWriter *writer = table_writer_new(g_str_equal(format, "xlsx"), "Visits", columns, "date from to made_on");
    VisitFile file = visit_file_new(area, filter, writer);
    add_reported(&file);
    if (request_query_switch(request, "unreported"))
        add_unreported(&file);
    json_t *about = json_object();
    set_text(about, "from", filter->from != NO_DATE ? date_text(filter->from).text : NULL);
    set_text(about, "to", filter->to != NO_DATE ? date_text(filter->to).text : NULL);
    set_text(about, "location", filter->place);
    set_text(about, "sampler", filter->sampler);
    respond_download(request, area, writer, "visits", about);
}

void list_visits(Request *request) {
    const char *sampler = field_string(request_query(request, "sampler"));
    if (!sampler)
        sampler = caller_sampler(&request->caller);
    if (!access_keeps_to_own(request, sampler))
        return;
    DaySpan days = request_query_days(request);
    ReportFilter filter = {
        .place = field_string(request_query(request, "location")),
        .sampler = sampler,
        .from = days.from,
        .to = days.to,
        .hides_others = caller_sampler(&request->caller) != NULL,
        .with_withdrawn = request_query_switch(request, "withdrawn"),
    };
    Page page = request_query_page(request, LARGEST_PAGE);
    const char *format = request_download_format(request);
    if (request_query_switch(request, "unreported") && !format)
        field_error(request_query(request, "unreported"), "is for files; add format=csv or xlsx, or leave it out");
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (area && format)
        download_visits(request, area, &filter, format);
    else if (area)
        RESPOND_PAGE(request, page_of_entries(area, &filter, page, false), page, put_entry);
}
