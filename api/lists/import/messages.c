/* An import's errors and notes. */
#include <string.h>

#include "api/lists/import/reading.h"
#include "api/text/words.h"

enum { MOST_QUOTED = 60 };

static char *compose(const Import *import, const char *format, va_list arguments) G_GNUC_PRINTF(2, 0);

static char *compose(const Import *import, const char *format, va_list arguments) {
    static const char *const parameters[][2] = {
        {"--column ", "column."},     {"--default ", "default."},        {"--crs ", "crs="},
        {"--sheet ", "sheet="},       {"--decimal ", "decimal="},        {"--date-order ", "date_order="},
        {"--encoding ", "encoding="}, {"--allow-far", "allow_far=true"}, {"--delimiter ", "delimiter="},
        {"--repeats ", "repeats="}};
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
