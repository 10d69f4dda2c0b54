#include "api/areas/reports.h"

#include "api/text/dates.h"

enum { MOST_REPORTS = 500000 };

static const char *read_known_id(Field field, GHashTable *known, GStringChunk *strings) {
    const char *id = field_id(field, strings);
    if (id && !g_hash_table_contains(known, id))
        field_error(field, "names \"%s\", which this area has never had; check the id, or add it first", id);
    return id;
}

static void read_report(Field field, const ReportContext *context, GStringChunk *strings, GHashTable *by_visit) {
    static const char *const outcomes[] = {"done", "missed", NULL};
    Object object = object_open(field);
    const char *place = read_known_id(
        field_required(object_field(&object, "location"), "the id of a location or request"), context->places, strings);
    const char *sampler = read_known_id(object_field(&object, "sampler"), context->samplers, strings);
    Field date_field = field_required(object_field(&object, "date"), "the date of the visit");
    int date = field_date(date_field, context->today);
    if (date > context->today)
        field_error(date_field, "is in the future (today is %s here); report a visit once it has happened",
                    date_text(context->today).text);
    int outcome = field_choice(field_required(object_field(&object, "outcome"), "done or missed"), outcomes, 0);
    /* Listing the history adds these, and what was read may be sent back. */
    object_field(&object, "reported_at");
    object_field(&object, "reported_by");
    object_field(&object, "earlier");
    const char *note = field_string(object_field(&object, "note"));
    object_close(&object);
    g_autoptr(GString) labels = g_string_new("");
    for (const char *const *key = (const char *[]){"name", "meta", NULL}; *key; key++)
        if (object_field(&object, *key).json)
            put_tree(labels, *key, object_field(&object, *key).json);
    GString *out = g_string_new("{");
    put_string(out, "place", place);
    put_string(out, "date", date_text(date).text);
    put_string(out, "sampler", sampler);
    put_string(out, "outcome", outcomes[outcome]);
    put_string(out, "note", note && *note ? note : NULL);
    put_string(out, "labels", labels->len > 0 ? labels->str : NULL);
    g_hash_table_insert(by_visit, g_strconcat(date_text(date).text, place, NULL),
                        g_string_free(g_string_append_c(out, '}'), false));
}

char *reports_read(Field field, const ReportContext *context) {
    g_autoptr(GStringChunk) strings = g_string_chunk_new(4096);
    g_autoptr(GHashTable) by_visit = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (int i = 0, count = field_length(field, MOST_REPORTS); i < count; i++)
        read_report(field_item(&field, i), context, strings, by_visit);
    GString *out = g_string_new("[");
    GHashTableIter each;
    g_hash_table_iter_init(&each, by_visit);
    for (void *report; g_hash_table_iter_next(&each, NULL, &report);)
        put_raw(out, NULL, report);
    return g_string_free(g_string_append_c(out, ']'), false);
}
