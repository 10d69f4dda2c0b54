/* Makes an item of each row, but for its position. */
#include <string.h>

#include "api/json/tree.h"
#include "api/lists/import/frequency.h"
#include "api/lists/import/ids.h"
#include "api/lists/import/known_ids.h"
#include "api/lists/import/reading.h"
#include "api/lists/import/values.h"
#include "api/text/words.h"
#include "solver/model/problem.h"

enum { MOST_VISIT_ROWS = 500000 };

static bool has_rule(const json_t *item) {
    return tree_get(item, "max_gap_days") || tree_get(item, "visits_per_period") || tree_get(item, "patterns") ||
           tree_get(item, "duties");
}

static bool is_rule(const FieldSpec *spec) {
    return spec->kind == VALUE_FREQUENCY || strcmp(spec->key, "max_gap_days") == 0;
}

static void set_field(json_t *item, const FieldSpec *spec, json_t *value) {
    if (json_is_null(value))
        json_object_del(item, spec->key);
    else
        json_object_set(item, spec->key, value);
}

/* A rule that the row gives takes the place of the stored one. What was counted stays while the period does. */
static void set_rule(json_t *item, json_t *rule) {
    static const char *const keys[] = {"max_gap_days", "visits_per_period", "period",     "period_days",
                                       "patterns",     "period_start",      "visits_done"};
    enum { ALWAYS_REPLACED = 5 };
    bool counts = tree_get(rule, "visits_per_period") != NULL;
    bool keeps_period =
        counts && (tree_get(rule, "period") ? json_equal(tree_get(rule, "period"), tree_get(item, "period"))
                                            : !tree_get(item, "period"));
    if (tree_get(rule, "min_gap_days") || !tree_get(item, "max_gap_days") || tree_int(item, "visits_per_period", 0) > 1)
        json_object_del(item, "min_gap_days");
    for (int i = 0; i < (keeps_period ? ALWAYS_REPLACED : COUNT_OF(keys)); i++)
        json_object_del(item, keys[i]);
    json_object_update(item, rule);
}

static void keep_as_meta(json_t *item, const char *heading, const char *text) {
    json_t *meta = tree_get(item, "meta");
    if (!json_is_object(meta))
        json_object_set_new(item, "meta", meta ? json_pack("{sO}", "meta", meta) : json_object());
    if (value_clears((Cell){text, false}))
        json_object_del(json_object_get(item, "meta"), heading);
    else
        json_object_set_new(json_object_get(item, "meta"), heading, json_string(text));
}

/* The cell's value, or NULL if it is blank or wrong. */
static json_t *read_cell(Import *import, Entry *entry, int at, bool may_be_wrong) {
    json_t *known = at != import->id_column ? known_ids_read(import, entry->index, at) : NULL;
    if (known)
        return known;
    Cell cell = sheet_cell(import->sheet, entry->index, at);
    if (at == NO_COLUMN || value_is_blank(cell, import->columns[at].meaning.spec->kind))
        return NULL;
    const char *why;
    json_t *value = value_read(cell, &import->columns[at].meaning, &import->notation, &why);
    if (!value && !may_be_wrong)
        import_reject_cell(import, entry, at, why);
    return value;
}

static json_t *default_for(const Import *import, const char *key) {
    return json_deep_copy(import->default_of[field_spec_number(field_spec_find(key, LIST_LOCATIONS))]);
}

static json_t *read_gap(Import *import, Entry *entry) {
    int at = import_column(import, "max_gap_days");
    if (!value_clears(sheet_cell(import->sheet, entry->index, at)))
        return read_cell(import, entry, at, false);
    json_object_del(entry->item, "max_gap_days");
    return NULL;
}

/* A greatest gap goes with a frequency that counts, and overrules one that is only a gap. */
static void read_rule(Import *import, Entry *entry, json_t *seasons) {
    int at = import_column(import, "frequency");
    const char *text = sheet_cell(import->sheet, entry->index, at).text;
    g_autoptr(json_t) gap = read_gap(import, entry);
    if (value_clears((Cell){text, false})) {
        tree_move(entry->item, NULL, "visits_per_period period period_days period_start patterns");
        text = "";
    }
    g_autoptr(json_t) rule = *text ? read_cell(import, entry, at, gap != NULL) : NULL;
    if (gap && !*text && tree_get(entry->item, "visits_per_period") && tree_get(entry->item, "max_gap_days")) {
        json_object_set(entry->item, "max_gap_days", gap);
        return;
    }
    if (gap && *text && !tree_get(rule, "visits_per_period")) {
        keep_as_meta(entry->item, import->columns[at].heading, text);
        g_clear_pointer(&rule, json_decref);
    }
    at = rule ? at : NO_COLUMN;
    if (!gap && !rule && !has_rule(entry->item)) {
        gap = default_for(import, "max_gap_days");
        rule = default_for(import, "frequency");
    }
    if (!gap && !rule)
        return;
    if (rule)
        frequency_spread(rule, seasons);
    rule = rule ? rule : json_object();
    if (gap)
        json_object_set(rule, "max_gap_days", gap);
    if (gap && tree_int(rule, "min_gap_days", 1) > json_integer_value(gap))
        json_object_del(rule, "min_gap_days");
    import_note_reading(import, at, text, rule);
    set_rule(entry->item, rule);
}

static void clear_field(json_t *item, const FieldSpec *spec) {
    json_object_del(item, g_str_has_prefix(spec->key, "break_") ? "break" : spec->key);
    for (const char *const *key = (const char *[]){"earliest_start", "latest_end", "by_weekday", NULL};
         *key && g_str_equal(spec->key, "working_times"); key++)
        json_object_del(item, *key);
}

static void read_field(Import *import, Entry *entry, const FieldSpec *spec) {
    int at = import->column_of[field_spec_number(spec)];
    if (spec->kind == VALUE_COORDINATE || (at == import->id_column && spec->kind == VALUE_ID))
        return;
    if (value_clears(sheet_cell(import->sheet, entry->index, at))) {
        clear_field(entry->item, spec);
        return;
    }
    g_autoptr(json_t) value = read_cell(import, entry, at, false);
    json_t *fallback = tree_get(entry->item, spec->key) ? NULL : import->default_of[field_spec_number(spec)];
    if (value || fallback)
        set_field(entry->item, spec, value ? value : fallback);
    if (value && (spec->kind == VALUE_SEASONS || spec->kind == VALUE_HOURS))
        import_note_reading(import, at, sheet_cell(import->sheet, entry->index, at).text, value);
}

/* Columns that an area's file of visits has for its readers. */
static bool is_only_shown(const Import *import, int at) {
    static const char *const headings = "location_name sampler_name reported_by reported_by_name corrections";
    return import->settings.list == LIST_VISITS && word_position(headings, import->columns[at].heading) >= 0;
}

static void complete_visit(const Import *import, json_t *item) {
    if (import_column(import, "outcome") == NO_COLUMN && !tree_get(item, "outcome"))
        json_object_set_new(item, "outcome", json_string("done"));
    const char *taken_at = json_string_value(tree_get(item, "taken_at"));
    const char *date_ends = taken_at ? strchr(taken_at, 'T') : NULL;
    if (date_ends && !tree_get(item, "date"))
        json_object_set_new(item, "date", json_stringn(taken_at, (size_t)(date_ends - taken_at)));
}

static void read_fields(Import *import, Entry *entry) {
    const FieldSpec *seasons = field_spec_find("seasons", import->settings.list);
    if (seasons) {
        read_field(import, entry, seasons);
        read_rule(import, entry, tree_get(entry->item, "seasons"));
    }
    FieldSpecs specs = field_specs();
    ARRAY_EACH (spec, specs)
        if (spec->lists & 1U << import->settings.list && spec != seasons && !is_rule(spec))
            read_field(import, entry, spec);
    if (!tree_get(entry->item, "visits_per_period"))
        json_object_del(entry->item, "visits_done");
    for (int at = 0; at < sheet_row(import->sheet, entry->index)->width; at++) {
        const char *text = sheet_cell(import->sheet, entry->index, at).text;
        if (*text && !import->columns[at].meaning.spec && !is_only_shown(import, at))
            keep_as_meta(entry->item, import->columns[at].heading, text);
    }
    if (import->settings.list == LIST_VISITS)
        complete_visit(import, entry->item);
}

static json_t *plain_row(const Import *import, int index) {
    json_t *row = json_object();
    for (int at = 0; at < import->sheet->width; at++)
        if (import->columns[at].is_used)
            json_object_set_new(row, import->columns[at].heading,
                                json_string(sheet_cell(import->sheet, index, at).text));
    return row;
}

/* As on each page of a printed report. */
static bool repeats_headings(const Import *import, int index) {
    for (int at = 0; at < import->sheet->width; at++)
        if (strcmp(sheet_cell(import->sheet, index, at).text,
                   sheet_cell(import->sheet, import->heading_index, at).text) != 0)
            return false;
    return true;
}

/* An unquoted delimiter moves the rest of its row along, where it could be misread as other fields. */
static void check_width(Import *import, Entry *entry) {
    int width = sheet_row(import->sheet, entry->index)->width;
    if (import->sheet->delimiter && width > sheet_row(import->sheet, import->heading_index)->width)
        import_error(import, entry, width - 1,
                     "The row has more cells than there are headings. Put quotation marks around a cell that holds "
                     "\"%c\", or add a heading; or if that is not the delimiter, name it, as in --delimiter ;",
                     import->sheet->delimiter);
}

void rows_read(Import *import) {
    ListKind list = import->settings.list;
    int count = (int)import->sheet->rows->len - import->heading_index - 1;
    int most = list == LIST_VISITS ? MOST_VISIT_ROWS
               : list == LIST_ROWS ? MAX_SHEET_CELLS / import->sheet->width
                                   : 5 * MAX_SITES;
    if (count == 0 || count > most) {
        import_error(import, NULL, NO_COLUMN, "The list has %d rows under its headings. Give 1 to %d.", count, most);
        return;
    }
    Ids ids = ids_new(import);
    for (int index = import->heading_index + 1; index < (int)import->sheet->rows->len; index++) {
        if (repeats_headings(import, index))
            continue;
        Entry entry = {.index = index};
        entry.item = list == LIST_ROWS ? plain_row(import, index) : ids_start_item(import, &entry, &ids);
        if (!entry.item)
            continue;
        if (list != LIST_ROWS) {
            check_width(import, &entry);
            read_fields(import, &entry);
        }
        g_array_append_val(import->entries, entry);
    }
    ids_finish(import, &ids);
}

/* Returns false if no column could have given it, which is said once for the whole file. */
static bool require(Import *import, Entry *entry, bool is_there, int column, const char *what, const char *cure) {
    if (is_there)
        return true;
    if (column == NO_COLUMN)
        import_error(import, NULL, NO_COLUMN, "No column gives the %s. %s", what, cure);
    else if (!entry->is_bad)
        import_error(import, entry, column, "The %s is missing. Fill it in.", what);
    return column != NO_COLUMN;
}

void rows_check_complete(Import *import) {
    ListKind list = import->settings.list;
    int rule_column = MAX(import_column(import, "max_gap_days"), import_column(import, "frequency"));
    bool has_columns = list != LIST_ROWS;
    /* Of a site's several rows, the first gives the position. */
    g_autoptr(GHashTable) placed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < import->entries->len && has_columns; i++) {
        Entry *entry = import_entry(import, i);
        const json_t *item = entry->item;
        bool is_further =
            tree_get(item, "duty") && !entry->is_bad && !g_hash_table_add(placed, g_strdup(tree_id(item, "id").text));
        has_columns &=
            require(import, entry,
                    list == LIST_VISITS || is_further || tree_get(item, "position") || tree_get(item, "depot") ||
                        entry->has_point,
                    MIN(import->x_column, import->y_column), "position",
                    "Head two columns Latitude and Longitude, or name them with --column lat=HEADING and --column "
                    "lon=HEADING.");
        has_columns &= require(
            import, entry, list != LIST_LOCATIONS || has_rule(item), rule_column, "frequency of visits",
            "Add a column Frequency or Max gap (days), or give one for all, as in --default frequency=monthly.");
        has_columns &= require(import, entry,
                               list != LIST_VISITS || tree_get(item, "date") || tree_get(item, "visit_id") ||
                                   tree_get(item, "sample_id"),
                               import_column(import, "date"), "date", "Name it with --column date=HEADING.");
        require(import, entry, list != LIST_VISITS || tree_get(item, "outcome"), import_column(import, "outcome"),
                "outcome", "");
        if (tree_int(item, "min_gap_days", 1) > tree_int(item, "max_gap_days", G_MAXINT))
            import_error(import, entry, import_column(import, "min_gap_days"),
                         "The least gap is above the greatest. Lower it.");
    }
}
