#include "api/lists/import/ids.h"

#include "api/json/tree.h"
#include "api/lists/import/known_ids.h"
#include "api/lists/import/values.h"

enum { MOST_REPEATS_SAID = 20, LEAST_ROWS_TO_MERGE = 10 };

/* A list of results has a row for each measurement, and so most of its rows repeat a site. */
static bool mostly_repeats(const Import *import) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    guint rows = import->sheet->rows->len - (guint)import->heading_index - 1;
    for (int index = import->heading_index + 1; index < (int)import->sheet->rows->len; index++)
        g_hash_table_add(seen, (char *)cell_id_text(import, index, import->id_column));
    return rows >= LEAST_ROWS_TO_MERGE && 2 * g_hash_table_size(seen) < rows;
}

Ids ids_new(const Import *import) {
    const json_t *stored = json_object_get(import->settings.area, LIST_NAMES[import->settings.list]);
    return (Ids){stored,
                 tree_index(stored),
                 g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                 g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                 mostly_repeats(import),
                 0,
                 0};
}

void ids_finish(Import *import, Ids *ids) {
    if (ids->merged > 0)
        import_note(import, "Rows that repeat an earlier row's id were left out: %d.", ids->merged);
    if (ids->repeats > MOST_REPEATS_SAID)
        import_note(import, "In all, %d rows repeat an earlier row's id; the first %d are listed.", ids->repeats,
                    MOST_REPEATS_SAID);
    g_hash_table_unref(ids->stored_index);
    g_hash_table_unref(ids->seen);
    g_hash_table_unref(ids->counts);
}

static bool reads_alike(const Import *import, int one, int other) {
    for (int at = 0; at < import->sheet->width; at++)
        if (import->columns[at].meaning.spec &&
            !g_str_equal(sheet_cell(import->sheet, one, at).text, sheet_cell(import->sheet, other, at).text))
            return false;
    return true;
}

/* Returns false if the row is to be left out. */
static bool settle_repeat(Import *import, Entry *entry, Ids *ids, json_t *id, int earlier) {
    const char *text = json_string_value(id), *repeats = import->settings.repeats;
    if (g_strcmp0(repeats, "number") == 0) {
        int count = GPOINTER_TO_INT(g_hash_table_lookup(ids->counts, text)) + 1;
        g_hash_table_insert(ids->counts, g_strdup(text), GINT_TO_POINTER(count));
        g_autofree char *numbered = g_strdup_printf("%s (%d)", text, count + 1);
        return json_string_set(id, numbered) == 0;
    }
    if (repeats || (ids->merges && reads_alike(import, earlier, entry->index))) {
        ids->merged++;
        return false;
    }
    entry->is_bad = true;
    if (ids->repeats++ >= MOST_REPEATS_SAID)
        return true;
    if (ids->repeats > 1)
        import_error(import, entry, import->id_column, "\"%s\" is also the id of row %d.", text,
                     sheet_row(import->sheet, earlier)->number);
    else
        import_error(import, entry, import->id_column,
                     "\"%s\" is also the id of row %d. Give each its own, or take ids from another column with "
                     "--column id=HEADING. To keep each row under a numbered id, give --repeats number; to keep only "
                     "the first, --repeats first.%s",
                     text, sheet_row(import->sheet, earlier)->number,
                     import_column(import, "duty") != NO_COLUMN ? " A suite with two rules needs two names."
                     : import->settings.list == LIST_LOCATIONS
                         ? " For a row for each site and suite, name the suites' column with --column duty=HEADING."
                         : "");
    return true;
}

static bool names_visit_otherwise(const Import *import, const Entry *entry) {
    return *sheet_cell(import->sheet, entry->index, import_column(import, "visit_id")).text ||
           *sheet_cell(import->sheet, entry->index, import_column(import, "sample_id")).text;
}

json_t *ids_start_item(Import *import, Entry *entry, Ids *ids) {
    bool is_visit = import->settings.list == LIST_VISITS;
    const FieldSpec *spec = field_spec_find(is_visit ? "location" : "id", import->settings.list);
    Cell cell = sheet_cell(import->sheet, entry->index, import->id_column);
    const char *why = NULL;
    g_autoptr(json_t) id = known_ids_read(import, entry->index, import->id_column);
    if (!id && *cell.text)
        id = value_read(cell, &(Meaning){.spec = spec}, &import->notation, &why);
    if (why)
        import_reject_cell(import, entry, import->id_column, why);
    else if (!id && import->id_column != NO_COLUMN && !names_visit_otherwise(import, entry))
        import_error(import, entry, import->id_column,
                     "The id is missing. Fill it in, or take ids from another column with --column %s=HEADING.",
                     spec->key);
    if (!id)
        return json_object();
    const char *duty = cell_id_text(import, entry->index, import_column(import, "duty"));
    g_autofree char *key = g_strconcat(json_string_value(id), "\n", duty, NULL);
    int earlier = GPOINTER_TO_INT(g_hash_table_lookup(ids->seen, key)) - 1;
    if (earlier >= 0 && !settle_repeat(import, entry, ids, id, earlier))
        return NULL;
    if (earlier < 0 && !is_visit)
        g_hash_table_insert(ids->seen, g_steal_pointer(&key), GINT_TO_POINTER(entry->index + 1));
    int stored = tree_index_find(ids->stored_index, json_string_value(id));
    return stored >= 0 ? duty_row_of(json_array_get(ids->stored, (size_t)stored), duty)
                       : json_pack("{sO}", spec->key, id);
}
