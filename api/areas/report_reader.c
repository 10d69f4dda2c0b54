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

static bool parse_time_of_day(const char *text, int64_t *ms) {
    g_autofree char *whole = g_strconcat("1970-01-01T", text, strlen(text) == strlen("HH:MM") ? ":00Z" : "Z", NULL);
    g_autoptr(GDateTime) time = strchr(text, ':') ? g_date_time_new_from_iso8601(whole, NULL) : NULL;
    if (time)
        *ms = g_date_time_to_unix(time) * 1000;
    return time != NULL;
}

static GivenTime read_time(Field field, bool may_lack_date) {
    const char *text = field_string(field);
    GivenTime given = {TIME_NOT_GIVEN, 0};
    if (!text)
        return given;
    if (may_lack_date && parse_time_of_day(text, &given.ms))
        return (GivenTime){TIME_OF_DAY, given.ms};
    g_autoptr(GTimeZone) utc = g_time_zone_new_utc();
    g_autoptr(GDateTime) with_offset = g_date_time_new_from_iso8601(text, NULL);
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(text, utc);
    if (!time || g_date_time_get_year(time) < 1971 || g_date_time_get_year(time) > 2999) {
        field_error(field, "is not a time; write it as 2027-01-31T09:52:00Z%s", may_lack_date ? ", or as 09:52" : "");
        return given;
    }
    /* GLib reads a fraction as a double, which may fall a microsecond short. */
    given.ms = g_date_time_to_unix(time) * 1000 + (g_date_time_get_microsecond(time) + 1) / 1000;
    given.kind = with_offset ? TIME_UNIVERSAL : TIME_LOCAL;
    return given;
}

static const char *read_remark(Field field) {
    const char *text = field_string(field);
    return text && *text ? text : NULL;
}

static void read_samples(Arena *arena, Field field, GivenReport *given) {
    if (!json_is_object(field.json)) {
        given->report.sample_id = field_borrow_id(field, arena);
        return;
    }
    if (json_object_size(field.json) > MAX_DUTIES) {
        field_refuse_length(field, json_object_size(field.json), MAX_DUTIES);
        return;
    }
    for (void *at = json_object_iter(field.json); at; at = json_object_iter_next(field.json, at)) {
        const char *duty = json_object_iter_key(at);
        const char *sample_id = field_borrow_id(field_member(&field, duty), arena);
        if (sample_id)
            ARRAY_ADD(arena, given->samples, (DutySample){duty, sample_id});
    }
}

static const char *read_visit_id(Arena *arena, Field field) {
    const char *id = field_string(field);
    if (!id || g_uuid_string_is_valid(id))
        return id ? arena_adopt(arena, g_ascii_strdown(id, -1), g_free) : NULL;
    field_error(field, "is not a visit's id; copy it from a stop of the area's roster, or give location and date");
    return NULL;
}

static GivenReport read_report(Arena *arena, Field field) {
    Object object = object_open(field);
    Field place = object_field(&object, "location"), date = object_field(&object, "date");
    Field visit_id = object_field(&object, "visit_id"), sample_id = object_field(&object, "sample_id");
    Field outcome = object_field(&object, "outcome"), duties = object_field(&object, "duties");
    const char *said = json_string_value(outcome.json);
    bool is_one_number = json_is_string(sample_id.json) || json_is_integer(sample_id.json);
    bool names_its_sample = g_strcmp0(said, "void") == 0 ? is_one_number || json_object_size(sample_id.json) > 0
                                                         : is_one_number && g_strcmp0(said, "done") == 0;
    if (!visit_id.json && !names_its_sample) {
        field_required(place, "the id of a location or request, or a visit_id");
        field_required(date, "the date of the visit");
    }
    field_required(outcome, "done, missed or void");
    GivenReport given = {
        .report.visit_id = read_visit_id(arena, visit_id),
        .report.place = field_borrow_id(place, arena),
        .report.date = field_date(date, NO_DATE),
        .report.sampler = field_borrow_id(object_field(&object, "sampler"), arena),
        .report.outcome = (Outcome)field_choice(outcome, OUTCOME_NAMES, OUTCOME_DONE),
        .report.reason = read_remark(object_field(&object, "reason")),
        .report.note = read_remark(object_field(&object, "note")),
        .report.labels = read_labels(arena, object.field.json),
        .names_duties = duties.json != NULL,
        .duties = read_duties(arena, duties),
        .taken = read_time(object_field(&object, "taken_at"), true),
        .left = read_time(object_field(&object, "left_at"), true),
        .reported = read_time(object_field(&object, "reported_at"), false),
    };
    read_samples(arena, sample_id, &given);
    /* Listing the history adds these, and what was read may be sent back. */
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

Field report_field(Arena *arena, Errors *errors, int index, const char *key) {
    Field *list = ARENA_NEW(arena, Field), *item = ARENA_NEW(arena, Field);
    *list = field_root(NULL, errors);
    *item = (Field){.parent = list, .index = index, .errors = errors};
    return field_member(item, key);
}
