#include "api/areas/report_reader.h"

#include "api/items/labels.h"
#include "solver/model/stop.h"

enum { MOST_REPORTS = 500000 };

static const char *read_labels(Arena *arena, const json_t *source) {
    g_autoptr(GString) labels = g_string_new("");
    put_source_labels(labels, source);
    return labels->len > 0 ? arena_text(arena, labels->str) : NULL;
}

static Names read_duties(Arena *arena, Field field) {
    if (json_is_array(field.json) && json_array_size(field.json) == 0)
        field_error(field, "is empty; list the duties, or leave it out for those that were planned");
    Names duties;
    ARRAY_MAKE(arena, duties, field_length(field, MAX_DUTIES));
    for (int i = 0; i < duties.count; i++)
        duties.items[i] = field_borrow_id(field_item(&field, i), arena);
    return duties;
}

static GivenReport read_report(Arena *arena, Field field) {
    Object object = object_open(field);
    Field place = field_required(object_field(&object, "location"), "the id of a location or request");
    Field date = field_required(object_field(&object, "date"), "the date of the visit");
    Field outcome = field_required(object_field(&object, "outcome"), "done or missed");
    Field duties = object_field(&object, "duties");
    const char *note = field_string(object_field(&object, "note"));
    GivenReport given = {
        .report.place = field_borrow_id(place, arena),
        .report.date = field_date(date, NO_DATE),
        .report.sampler = field_borrow_id(object_field(&object, "sampler"), arena),
        .report.outcome = (Outcome)field_choice(outcome, (const char *const[]){"done", "missed", NULL}, OUTCOME_DONE),
        .report.note = note && *note ? note : NULL,
        .report.labels = read_labels(arena, object.field.json),
        .names_duties = duties.json != NULL,
        .duties = read_duties(arena, duties),
    };
    /* Listing the history adds these, and what was read may be sent back. */
    object_field(&object, "reported_at");
    object_field(&object, "reported_by");
    object_field(&object, "earlier");
    object_close(&object);
    return given;
}

GivenReports reports_read(Arena *arena, Field list) {
    GivenReports reports;
    ARRAY_MAKE(arena, reports, field_length(list, MOST_REPORTS));
    for (int i = 0; i < reports.count; i++)
        reports.items[i] = read_report(arena, field_item(&list, i));
    return reports;
}
