#include "api/areas/reports.h"

#include "api/json/json_text.h"
#include "api/json/tree.h"
#include "api/text/dates.h"
#include "solver/model/stop.h"

enum { MOST_REPORTS = 500000 };

DaySpan reports_duty_dates(const json_t *reports, const json_t *places) {
    DaySpan dates = {G_MAXINT, G_MININT};
    for (size_t i = 0; i < json_array_size(reports); i++) {
        const json_t *report = json_array_get(reports, i);
        int date = tree_get(places, tree_id(report, "location").text) ? tree_date(report, "date", NO_DATE) : NO_DATE;
        if (date != NO_DATE)
            dates = (DaySpan){MIN(dates.from, date), MAX(dates.to, date)};
    }
    return dates;
}

typedef struct {
    const ReportContext *context;
    GStringChunk *strings;
    GHashTable *rows; /* JSON, by date, place and duty */
} Batch;

typedef struct {
    const char *place, *sampler, *outcome, *note, *labels;
    DateText date;
    const json_t *known; /* see ReportContext */
} Report;

/* What a report only implies gives way to what the batch says outright. */
static void add_row(Batch *batch, const Report *report, const char *duty, bool is_implied) {
    g_autofree char *key = g_strdup_printf("%s%zu %s%s", report->date.text, strlen(duty), duty, report->place);
    if (is_implied && g_hash_table_contains(batch->rows, key))
        return;
    GString *out = g_string_new("{");
    put_string(out, "place", report->place);
    put_string(out, "date", report->date.text);
    put_string(out, "duty", duty);
    put_boolean(out, "is_implied", is_implied);
    put_string(out, "sampler", report->sampler);
    put_string(out, "outcome", is_implied ? "missed" : report->outcome);
    put_string(out, "note", report->note);
    put_string(out, "labels", report->labels);
    g_hash_table_insert(batch->rows, g_steal_pointer(&key), g_string_free(g_string_append_c(out, '}'), false));
}

/* Adds a row for each duty that is planned, or else reported, and returns how many. */
static int add_known(Batch *batch, const Report *report, bool is_planned, bool of_anyone, bool is_implied) {
    int count = 0;
    for (size_t i = 0; i < json_array_size(report->known); i++) {
        const json_t *known = json_array_get(report->known, i);
        const char *sampler = json_string_value(json_array_get(known, 1));
        bool is_theirs = of_anyone || !sampler || !report->sampler || g_str_equal(sampler, report->sampler);
        if (is_theirs && json_is_true(json_array_get(known, 2)) == is_planned) {
            add_row(batch, report, json_string_value(json_array_get(known, 0)), is_implied);
            count++;
        }
    }
    return count;
}

static bool was_planned(const Report *report, const char *duty) {
    for (size_t i = 0; i < json_array_size(report->known); i++)
        if (g_strcmp0(json_string_value(json_array_get(json_array_get(report->known, i), 0)), duty) == 0)
            return true;
    return false;
}

/* Two samplers may each have some of a location's duties on one day, so a report is about its own sampler's. */
static void add_duties(Batch *batch, const Report *report, Field named, json_t *duties) {
    int count = field_length(named, MAX_DUTIES);
    if (json_is_array(named.json) && json_array_size(named.json) == 0)
        field_error(named, "is empty; list the duties, or leave it out for those that were planned");
    for (int i = 0; i < count; i++) {
        const char *duty = field_id(field_item(&named, i), batch->strings);
        if (duty && !json_object_get(duties, duty) && !was_planned(report, duty))
            field_error(field_item(&named, i), "names \"%s\", which is no duty of %s; check the id", duty,
                        report->place);
        else if (duty)
            add_row(batch, report, duty, false);
    }
    if (count > 0 && g_str_equal(report->outcome, "done")) {
        add_known(batch, report, true, false, true);
        add_known(batch, report, false, false, true);
    }
    if (count > 0 || add_known(batch, report, true, false, false) > 0 ||
        add_known(batch, report, true, true, false) > 0)
        return;
    const char *duty;
    json_t *value;
    json_object_foreach(duties, duty, value) add_row(batch, report, duty, false);
}

static void read_report(Batch *batch, Field field) {
    static const char *const outcomes[] = {"done", "missed", NULL};
    const ReportContext *context = batch->context;
    Object object = object_open(field);
    Field place = field_required(object_field(&object, "location"), "the id of a location or request"),
          sampler = object_field(&object, "sampler");
    Field date_field = field_required(object_field(&object, "date"), "the date of the visit"),
          named = object_field(&object, "duties");
    int date = field_date(date_field, context->today);
    Report report = {
        field_id(place, batch->strings), field_id(sampler, batch->strings),
        outcomes[field_choice(field_required(object_field(&object, "outcome"), "done or missed"), outcomes, 0)],
        field_string(object_field(&object, "note")), .date = date_text(date)};
    report.note = report.note && *report.note ? report.note : NULL;
    json_t *duties = report.place ? json_object_get(context->places, report.place) : NULL;
    if (report.place && !duties)
        field_error(
            place,
            "names \"%s\", which this area has never had as a location or request; check the id, or add it first",
            report.place);
    if (report.sampler && !g_hash_table_contains(context->samplers, report.sampler))
        field_error(sampler, "names \"%s\", which this area has never had; check the id, or add it first",
                    report.sampler);
    if (date > context->today)
        field_error(date_field, "is in the future (today is %s here); report a visit once it has happened",
                    date_text(context->today).text);
    /* Listing the history adds these, and what was read may be sent back. */
    for (const char *const *key = (const char *[]){"reported_at", "reported_by", "earlier", NULL}; *key; key++)
        object_field(&object, *key);
    object_close(&object);
    g_autoptr(GString) labels = g_string_new("");
    for (const char *const *key = (const char *[]){"name", "meta", NULL}; *key; key++)
        if (object_field(&object, *key).json)
            put_tree(labels, *key, object_field(&object, *key).json);
    report.labels = labels->len > 0 ? labels->str : NULL;
    g_autofree char *visit = g_strconcat(report.date.text, report.place, NULL);
    report.known = json_object_get(context->known_duties, visit);
    if (json_is_object(duties))
        add_duties(batch, &report, named, duties);
    else if (duties && named.json && !context->is_from_list)
        field_error(named, "is for a location with duties, and %s has none; leave it out", report.place);
    else if (duties)
        add_row(batch, &report, "", false);
}

char *reports_read(Field field, const ReportContext *context) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(4096);
    g_autoptr(GHashTable) rows = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (int i = 0, count = field_length(field, MOST_REPORTS); i < count; i++)
        read_report(&(Batch){context, strings, rows}, field_item(&field, i));
    GString *out = g_string_new("[");
    GHashTableIter each;
    g_hash_table_iter_init(&each, rows);
    for (void *row; g_hash_table_iter_next(&each, NULL, &row);)
        put_raw(out, NULL, row);
    return g_string_free(g_string_append_c(out, ']'), false);
}
