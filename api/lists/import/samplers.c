/* Gathers the columns that together make one field of a sampler. */
#include "api/json/tree.h"
#include "api/lists/import/reading.h"
#include "api/lists/import/values.h"
#include "api/text/dates.h"
#include <math.h>

/* "Working hours" may be a number of hours, and not times of day. */
void samplers_settle_columns(Import *import) {
    int at = import_column(import, "working_times");
    for (int index = import->heading_index + 1; at != NO_COLUMN && index < (int)import->sheet->rows->len; index++)
        if (g_regex_match_simple("\\d.*(-|–|to).*\\d", sheet_cell(import->sheet, index, at).text, 0, 0))
            return;
    column_unbind(import, at);
}

static json_t *take(json_t *item, const char *key) {
    json_t *value = json_incref(json_object_get(item, key));
    json_object_del(item, key);
    return value;
}

/* NULL unless the windows are one span within a day. */
static json_t *only_span(const json_t *windows) {
    json_t *span = json_array_size(windows) == 1 ? json_array_get(windows, 0) : NULL;
    return span && strcmp(json_string_value(json_array_get(span, 0)), json_string_value(json_array_get(span, 1))) < 0
               ? span
               : NULL;
}

static void set_shift(json_t *shift, const json_t *span) {
    json_object_set(shift, "earliest_start", json_array_get(span, 0));
    json_object_set(shift, "latest_end", json_array_get(span, 1));
}

/* The first weekday's times are the usual ones. */
static void shape_times(Import *import, Entry *entry) {
    g_autoptr(json_t) times = take(entry->item, "working_times"), weekdays = json_array(), by_weekday = json_object();
    if (!times)
        return;
    const json_t *usual = only_span(times);
    bool is_sound = usual || json_is_object(times);
    for (const char *const *day = WEEKDAY_NAMES; *day; day++) {
        const json_t *span = only_span(json_object_get(times, *day));
        is_sound &= span || !json_object_get(times, *day);
        usual = usual ? usual : span;
        json_array_append_new(weekdays, span ? json_string(*day) : NULL);
        if (span && !json_equal(span, usual) && json_object_set_new(by_weekday, *day, json_object()) == 0)
            set_shift(json_object_get(by_weekday, *day), span);
    }
    if (!is_sound) {
        import_error(import, entry, import_column(import, "working_times"),
                     "Give one span within each day, as in Mon-Thu 08:00-16:00; Fri 08:00-12:00. A break has columns "
                     "of its own, and a night shift has Start and Tour limit.");
        return;
    }
    set_shift(entry->item, usual);
    json_object_del(entry->item, "by_weekday");
    if (json_object_size(by_weekday) > 0)
        json_object_set(entry->item, "by_weekday", by_weekday);
    if (json_array_size(weekdays) > 0)
        json_object_set(entry->item, "weekdays", weekdays);
}

static void check_shift(Import *import, Entry *entry) {
    const char *start = json_string_value(tree_get(entry->item, "earliest_start")),
               *end = json_string_value(tree_get(entry->item, "latest_end"));
    if (start && end && strcmp(end, start) <= 0 && import_column(import, "latest_end") != NO_COLUMN)
        import_error(import, entry, import_column(import, "latest_end"),
                     "The day ends at %s, which is not after its start at %s. Write 16:00 for four in the afternoon; "
                     "for a night shift, give Tour limit and no End.",
                     end, start);
}

static void shape_break(Import *import, Entry *entry) {
    g_autoptr(json_t) length = take(entry->item, "break_s"), after = take(entry->item, "break_after_s"),
                      between = take(entry->item, "break_between");
    if (!length && !after && !between)
        return;
    g_autoptr(json_t) rest = tree_get(entry->item, "break") ? take(entry->item, "break") : json_object();
    if (length && json_integer_value(length) == 0)
        return;
    json_object_del(rest, after ? "between" : between ? "after_s" : "");
    json_object_update_new(
        rest, json_pack("{sO*sO*sO*}", "after_s", after, "between", only_span(between), "duration_s", length));
    int column = MAX(import_column(import, "break_s"),
                     MAX(import_column(import, "break_after_s"), import_column(import, "break_between")));
    if (json_object_size(rest) != 2 || !tree_get(rest, "duration_s"))
        import_error(import, entry, column,
                     "A break needs its length, and either Break after (6 h) or Break between (12:00-14:00). Add a "
                     "column, or give one for all, as in --default break_after=6h.");
    json_object_set(entry->item, "break", rest);
}

static void shape_end(Import *import, Entry *entry) {
    int columns[] = {import_column(import, "end_lat"), import_column(import, "end_lon")}, given = 0;
    double degrees[2] = {0};
    for (int i = 0; i < 2; i++) {
        Cell cell = sheet_cell(import->sheet, entry->index, columns[i]);
        if (value_clears(cell))
            json_object_del(entry->item, "end");
        if (value_is_blank(cell, VALUE_COORDINATE) || value_clears(cell))
            continue;
        const char *why = read_degrees(cell, &degrees[i]);
        if (why || fabs(degrees[i]) > 90 * (i + 1))
            import_reject_cell(import, entry, columns[i], why ? why : "is off the globe. Give degrees");
        given++;
    }
    if (given == 1)
        import_error(import, entry, MAX(columns[0], columns[1]),
                     "The end needs both End latitude and End longitude. Fill in the other.");
    else if (given == 2)
        json_object_set_new(entry->item, "end", json_pack("{sfsf}", "lat", degrees[0], "lon", degrees[1]));
}

void samplers_shape(Import *import) {
    for (guint i = 0; import->settings.list == LIST_SAMPLERS && i < import->entries->len; i++) {
        shape_times(import, import_entry(import, i));
        check_shift(import, import_entry(import, i));
        shape_break(import, import_entry(import, i));
        shape_end(import, import_entry(import, i));
    }
}
