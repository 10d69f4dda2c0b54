#include <string.h>

#include "api/lists/import/import.h"
#include "api/lists/import/reading.h"
#include "api/lists/sheets/reader.h"
#include "api/text/words.h"

enum { MOST_SHEETS_TRIED = 10, ENOUGH_HEADINGS = 2 };

/* A workbook may open with a cover, so the first sheet with known headings is taken. */
static void open_sheet(Import *import, GBytes *bytes) {
    const ImportSettings *settings = &import->settings;
    g_auto(Errors) errors = {0};
    int recognised;
    if (!(import->sheet =
              sheet_read(bytes, (SheetChoice){settings->encoding, settings->sheet, settings->delimiter}, &errors))) {
        import_refuse_with(import, &errors);
        return;
    }
    import->heading_index = headings_find(import->sheet, settings, &recognised);
    guint sheets = settings->sheet || (settings->list == LIST_ROWS && import->sheet->rows->len > 0)
                       ? 1
                       : MIN(import->sheet->names->len, MOST_SHEETS_TRIED);
    for (guint i = 1; i < sheets && recognised < ENOUGH_HEADINGS && errors.count == 0; i++) {
        g_autoptr(Sheet) other = sheet_read(bytes, (SheetChoice){NULL, import->sheet->names->pdata[i], NULL}, &errors);
        int index = other ? headings_find(other, settings, &recognised) : 0;
        if (!other || (recognised < ENOUGH_HEADINGS && import->sheet->rows->len > 0))
            continue;
        sheet_free(import->sheet);
        import->sheet = g_steal_pointer(&other);
        import->heading_index = index;
    }
}

static void describe_sheet(Import *import) {
    const Sheet *sheet = import->sheet;
    if (sheet->rows->len == 0)
        import_error(import, NULL, NO_COLUMN, "The list is empty. Give a row of headings, and a row for each item.");
    else if (import->heading_index > 0)
        import_note(import, "The headings are in row %d; the rows above were passed over.",
                    sheet_row(sheet, import->heading_index)->number);
    g_autofree char *names = sheet_names_text(sheet);
    if (sheet->names->len > 1)
        import_note(import, "Of %u sheets, \"%s\" was read. --sheet NAME chooses another of %s.", sheet->names->len,
                    sheet->name, names);
    if (sheet->hidden_rows > 0)
        import_note(import, "Hidden rows were read too: %d. Delete any that are not meant.", sheet->hidden_rows);
    if (sheet->is_encoding_assumed)
        import_note(import, "The text is not Unicode, so it was read as Windows-1252. If letters look wrong, name its "
                            "encoding, as in --encoding windows-1250.");
}

/* The US Geological Survey's files give each column's width and type under its heading. */
static void skip_format_row(Import *import) {
    int index = import->heading_index + 1;
    bool is_formats = index < (int)import->sheet->rows->len && sheet_row(import->sheet, index)->width > 1;
    for (int at = 0; is_formats && at < sheet_row(import->sheet, index)->width; at++)
        is_formats = g_regex_match_simple("^\\d+[sdn]$", sheet_cell(import->sheet, index, at).text, 0, 0);
    if (!is_formats)
        return;
    import_note(import, "Row %d gives the columns' formats, and was skipped.", sheet_row(import->sheet, index)->number);
    g_array_remove_index(import->sheet->rows, (guint)index);
}

Import *import_read(GBytes *bytes, const ImportSettings *settings) {
    Import *import = g_new0(Import, 1);
    import->settings = *settings;
    import->entries = g_array_new(false, false, sizeof(Entry));
    import->listed = g_ptr_array_new();
    import->notes = g_ptr_array_new_with_free_func(g_free);
    import->noted = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    open_sheet(import, bytes);
    static void (*const steps[])(Import *) = {
        skip_format_row, columns_bind, duties_settle_columns, samplers_settle_columns, notation_settle,
        defaults_read,   rows_read,    samplers_shape,        positions_read};
    if (import->sheet)
        describe_sheet(import);
    /* A doubt about one column stops no step, so that all questions come in one round. */
    for (size_t i = 0, count = import->is_refused ? 0 : G_N_ELEMENTS(steps); i < count; i++)
        steps[i](import);
    if (import->entries->len > 0)
        rows_check_complete(import);
    if (!import->is_refused)
        duties_gather(import);
    return import;
}

void import_free(Import *import) {
    for (guint i = 0; i < import->entries->len; i++)
        json_decref(import_entry(import, i)->item);
    for (int i = 0; i < MOST_FIELD_SPECS; i++)
        json_decref(import->default_of[i]);
    g_array_unref(import->entries);
    g_ptr_array_unref(import->listed);
    g_ptr_array_unref(import->notes);
    g_hash_table_unref(import->noted);
    g_clear_pointer(&import->offers, g_array_unref);
    errors_clear(&import->errors);
    sheet_free(import->sheet);
    g_free(import);
}

bool import_may_skip(const Import *import) {
    bool has_good_row = false;
    for (guint i = 0; i < import->entries->len; i++)
        has_good_row |= !import_entry(import, i)->is_bad;
    return has_good_row && !import->is_refused && !import->was_ambiguous[0] && !import->was_ambiguous[1];
}

bool import_is_usable(const Import *import) {
    return import->errors.count == 0 || (import->settings.skips_bad && import_may_skip(import));
}

json_t *import_items(Import *import) {
    json_t *items = json_array();
    g_ptr_array_set_size(import->listed, 0);
    for (guint i = 0; i < import->entries->len && !import->is_refused; i++) {
        if (import_entry(import, i)->is_bad || import_entry(import, i)->is_gathered)
            continue;
        json_array_append(items, import_entry(import, i)->item);
        g_ptr_array_add(import->listed, import_entry(import, i));
    }
    return items;
}

void import_blame(Import *import, Errors *errors, const char *pointer, const GArray *indices) {
    g_autoptr(GHashTable) by_pointer = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < import->listed->len && errors->count > 0; i++)
        g_hash_table_insert(by_pointer,
                            g_strdup_printf("%s/%d", pointer, indices ? g_array_index(indices, int, i) : (int)i),
                            import->listed->pdata[i]);
    for (int i = 0; i < errors_listed(errors); i++) {
        const InputError *error = errors_at(errors, i);
        size_t length =
            g_str_has_prefix(error->pointer, pointer) && error->pointer[strlen(pointer)] ? strlen(pointer) + 1 : 0;
        length += strcspn(error->pointer + length, "/");
        const char *rest = error->pointer + length + (error->pointer[length] == '/');
        g_autofree char *item = g_strndup(error->pointer, length), *key = g_strndup(rest, strcspn(rest, "/"));
        Entry *entry = g_hash_table_lookup(by_pointer, item);
        int column = word_position("position depot", key) >= 0 ? import->y_column : import_column(import, key);
        import_error(import, entry, column, "%s %s.", entry ? key : error->pointer, error->message);
    }
    errors_clear(errors);
}

static int compare_rows(const void *left, const void *right) {
    return ((const InputError *)left)->row - ((const InputError *)right)->row;
}

Errors *import_errors(Import *import) {
    if (import->errors.listed)
        g_array_sort(import->errors.listed, compare_rows);
    return &import->errors;
}
