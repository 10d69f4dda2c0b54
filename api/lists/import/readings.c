/* Says in words how a frequency, a season or opening hours were read. */
#include "api/json/tree.h"
#include "api/lists/import/reading.h"
#include "api/text/dates.h"
#include <string.h>

static void append_spans(GString *out, const json_t *spans) {
    for (size_t i = 0; i < json_array_size(spans); i++) {
        const json_t *span = json_array_get(spans, i);
        const char *from =
            json_string_value(json_is_array(span) ? json_array_get(span, 0) : json_object_get(span, "from"));
        const char *to = json_string_value(json_is_array(span) ? json_array_get(span, 1) : json_object_get(span, "to"));
        g_string_append_printf(out, "%s%s to %s%s", i > 0 ? " and " : "", from, to,
                               strcmp(to, from) >= 0 ? ""
                               : json_is_array(span) ? " the next day"
                                                     : " the next year");
    }
}

static void append_rule(GString *out, const json_t *rule) {
    int count = tree_int(rule, "visits_per_period", 0), most = tree_int(rule, "max_gap_days", 0),
        least = tree_int(rule, "min_gap_days", 1);
    if (g_str_equal(tree_id(rule, "period").text, "season"))
        g_string_append_printf(out, "%d in each season", count);
    else if (tree_get(rule, "period"))
        g_string_append_printf(out, "%d in each calendar %s", count, tree_id(rule, "period").text);
    else if (count > 0)
        g_string_append_printf(out, "%d in %d days", count, tree_int(rule, "period_days", 0));
    if (most > 0)
        g_string_append_printf(out, "%sat most %d day%s apart", count > 0 ? ", " : "", most, most > 1 ? "s" : "");
    if (least > 1)
        g_string_append_printf(out, " and at least %d%s", least, most > 0 ? "" : " days apart");
}

void import_note_reading(Import *import, int column, const char *text, const json_t *value) {
    enum { MOST_NOTED = 40 };
    if (column == NO_COLUMN || g_hash_table_size(import->noted) >= MOST_NOTED)
        return;
    g_autoptr(GString) words = g_string_new(json_is_null(value) ? "all the year" : "");
    append_spans(words, value);
    append_rule(words, value);
    for (const char *const *day = WEEKDAY_NAMES; *day; day++)
        if (json_object_get(value, *day)) {
            g_string_append_printf(words, "%s%s ", words->len > 0 ? "; " : "", *day);
            append_spans(words, json_object_get(value, *day));
        }
    if (g_hash_table_add(import->noted, g_strconcat(text, "\n", words->str, NULL)))
        import_note(import, "%s \"%s\" was read as %s.", import->columns[column].heading, text, words->str);
}
