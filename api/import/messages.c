/* An import's errors, notes and account of its columns. */
#include <string.h>

#include "api/import/reading.h"
#include "api/roster_table.h"

enum { MOST_QUOTED = 60 };

static char *compose(const Import *import, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);

static char *compose(const Import *import, const char *format, va_list arguments) {
    static const char *const parameters[][2] = {{"--column ", "column."},     {"--default ", "default."},
                                                {"--crs ", "crs="},           {"--sheet ", "sheet="},
                                                {"--decimal ", "decimal="},   {"--date-order ", "date_order="},
                                                {"--encoding ", "encoding="}, {"--allow-far", "allow_far=true"}};
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    GString *out = g_string_new(message);
    for (size_t i = 0; i < G_N_ELEMENTS(parameters) && import->settings.is_over_http; i++)
        g_string_replace(out, parameters[i][0], parameters[i][1], 0);
    return g_string_free(out, false);
}

void import_error(Import *import, Entry *entry, int column, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = compose(import, format, arguments);
    va_end(arguments);
    if (!entry) {
        import->is_refused = true;
        errors_add(&import->errors, "", "%s", message);
        return;
    }
    entry->is_bad = true;
    int row = sheet_row(import->sheet, entry->index)->number;
    if (column == NO_COLUMN)
        errors_add(&import->errors, "", "Row %d: %s", row, message);
    else
        errors_add(&import->errors, "", "Row %d, column %s (%s): %s", row, column_letters(column).text,
                   import->columns[column].heading, message);
    if (import->errors.count > MAX_LISTED_ERRORS)
        return;
    InputError *error = &g_array_index(import->errors.listed, InputError, import->errors.count - 1);
    error->row = row;
    g_strlcpy(error->column, column == NO_COLUMN ? "" : column_letters(column).text, sizeof error->column);
}

void import_reject_cell(Import *import, Entry *entry, int column, const char *why) {
    bool is_ambiguous = why == AMBIGUOUS_DATE || why == AMBIGUOUS_NUMBER;
    bool *was_said = &import->was_ambiguous[why == AMBIGUOUS_DATE];
    const char *text = sheet_cell(import->sheet, entry->index, column).text;
    entry->is_bad = true;
    if (!is_ambiguous || !*was_said)
        import_error(import, entry, column, "\"%.*s\" %s.", MOST_QUOTED, text, why);
    *was_said |= is_ambiguous;
}

void import_refuse_with(Import *import, Errors *errors) {
    for (int i = 0; i < errors_listed(errors); i++)
        import_error(import, NULL, NO_COLUMN, "%s", errors_at(errors, i)->message);
    errors_clear(errors);
}

void import_note(Import *import, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(import->notes, compose(import, format, arguments));
    va_end(arguments);
}

static const char *unit_name(int seconds) {
    static const char *const names[] = {"seconds", "minutes", "hours", "days", "weeks", "months", "years"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (unit_seconds(names[i]) == seconds)
            return names[i];
    return NULL;
}

/* How a bare number or date in the column was taken; NULL if there is nothing to say. */
static const char *reading_of(const Import *import, const Meaning *meaning) {
    static const char *const orders[] = {NULL, "day first", "month first"};
    if (!meaning->spec)
        return NULL;
    if (meaning->spec->kind == VALUE_DATE)
        return orders[import->notation.date_order];
    return meaning->spec->usual_unit_s > 0
               ? unit_name(meaning->unit.seconds > 0 ? meaning->unit.seconds : meaning->spec->usual_unit_s)
               : NULL;
}

void import_put_report(GString *out, const Import *import) {
    put_integer(out, "rows", import->entries->len);
    put_open(out, "columns", '[');
    for (int at = 0; at < MAX_SHEET_COLUMNS; at++) {
        const Column *column = &import->columns[at];
        if (!column->is_used)
            continue;
        put_open(out, NULL, '{');
        put_string(out, "column", column_letters(at).text);
        put_string(out, "heading", column->heading);
        put_string(out, "field", column->meaning.spec ? column->meaning.spec->key : "meta");
        put_string(out, "read_as", reading_of(import, &column->meaning));
        put_close(out, '}');
    }
    put_close(out, ']');
    put_open(out, "notes", '[');
    for (guint i = 0; i < import->notes->len; i++)
        put_string(out, NULL, import->notes->pdata[i]);
    put_close(out, ']');
}

GString *import_report_text(const Import *import) {
    GString *out = g_string_new("");
    for (int at = 0; at < MAX_SHEET_COLUMNS && import->settings.list != LIST_ROWS; at++) {
        const Column *column = &import->columns[at];
        const char *reading = reading_of(import, &column->meaning);
        if (!column->is_used)
            continue;
        g_string_append_printf(out, "%-3s", column_letters(at).text);
        table_append_text(out, column->heading);
        g_string_append_printf(out, " -> %s%s%s\n", column->meaning.spec ? column->meaning.spec->key : "meta",
                               reading ? ", read as " : "", reading ? reading : "");
    }
    for (guint i = 0; i < import->notes->len; i++) {
        table_append_text(out, import->notes->pdata[i]);
        g_string_append_c(out, '\n');
    }
    return out;
}
