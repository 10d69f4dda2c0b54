#include "api/lists/sheets/sheet.h"

#include <string.h>

Sheet *sheet_new(void) {
    Sheet *sheet = g_new(Sheet, 1);
    *sheet = (Sheet){.rows = g_array_new(false, false, sizeof(SheetRow)),
                     .cells = g_array_new(false, true, sizeof(Cell)),
                     .strings = g_string_chunk_new(65536),
                     .untrimmed = g_hash_table_new(NULL, NULL),
                     .names = g_ptr_array_new(),
                     .date_zero = USUAL_DATE_ZERO};
    return sheet;
}

void sheet_free(Sheet *sheet) {
    if (!sheet)
        return;
    g_array_unref(sheet->rows);
    g_array_unref(sheet->cells);
    g_string_chunk_free(sheet->strings);
    g_hash_table_unref(sheet->untrimmed);
    g_ptr_array_unref(sheet->names);
    g_free(sheet);
}

static bool is_invisible(const char *at) {
    gunichar character = g_utf8_get_char(at);
    return g_unichar_isspace(character) || character == 0x200b || character == 0xfeff;
}

/* Also takes off what people and programs put around text to keep a spreadsheet from computing it. */
static const char *trim(const char *text, size_t *length) {
    const char *end = text + strlen(text);
    while (text < end && is_invisible(text))
        text = g_utf8_next_char(text);
    while (text < end && is_invisible(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    if (end - text >= 3 && text[0] == '=' && text[1] == '"' &&
        memchr(text + 2, '"', (size_t)(end - text) - 2) == end - 1) {
        text += 2;
        end--;
    } else if (end - text >= 2 && text[0] == '\'' && strchr("=+-@0", text[1])) {
        text++;
    }
    *length = (size_t)(end - text);
    return text;
}

bool sheet_put(Sheet *sheet, int row_number, int column, Cell cell, Errors *errors) {
    size_t length;
    sheet->bytes += strlen(cell.text);
    const char *text = trim(cell.text, &length);
    if (sheet->cells->len > MAX_SHEET_CELLS || sheet->bytes > MAX_SHEET_BYTES ||
        (length > 0 && column >= MAX_SHEET_COLUMNS)) {
        errors_add(
            errors, "",
            "At row %d, the list passes the limit of %d columns, %d cells or %d MB. Split it, or delete columns.",
            row_number, MAX_SHEET_COLUMNS, MAX_SHEET_CELLS, MAX_SHEET_BYTES >> 20);
        return false;
    }
    if (length == 0)
        return true;
    if (sheet->rows->len == 0 || sheet_row(sheet, (int)sheet->rows->len - 1)->number != row_number)
        g_array_append_vals(sheet->rows, &(SheetRow){row_number, (int)sheet->cells->len, 0}, 1);
    SheetRow *row = &g_array_index(sheet->rows, SheetRow, sheet->rows->len - 1);
    row->width = MAX(row->width, column + 1);
    sheet->width = MAX(sheet->width, row->width);
    g_array_set_size(sheet->cells, (guint)(row->first_cell + row->width));
    const char *whole = cell.text;
    cell.text = g_string_chunk_insert_len(sheet->strings, text, (gssize)length);
    if (length < strlen(whole))
        g_hash_table_insert(sheet->untrimmed, (char *)cell.text, g_string_chunk_insert(sheet->strings, whole));
    g_array_index(sheet->cells, Cell, row->first_cell + column) = cell;
    return true;
}

Cell sheet_cell(const Sheet *sheet, int index, int column) {
    const SheetRow *row = sheet_row(sheet, index);
    Cell cell =
        column >= 0 && column < row->width ? g_array_index(sheet->cells, Cell, row->first_cell + column) : (Cell){0};
    return cell.text ? cell : (Cell){"", false};
}

const char *sheet_whole_text(const Sheet *sheet, int index, int column) {
    const char *text = sheet_cell(sheet, index, column).text;
    const char *whole = g_hash_table_lookup(sheet->untrimmed, text);
    return whole ? whole : text;
}

ColumnLetters column_letters(int column) {
    if (column < 26)
        return (ColumnLetters){{(char)('A' + column)}};
    return (ColumnLetters){{(char)('A' + column / 26 - 1), (char)('A' + column % 26)}};
}

char *sheet_names_text(const Sheet *sheet) {
    GString *out = g_string_new("");
    for (guint i = 0; i < sheet->names->len; i++)
        g_string_append_printf(out, "%s\"%s\"", i > 0 ? ", " : "", (const char *)sheet->names->pdata[i]);
    return g_string_free(out, false);
}

int sheet_choose(Sheet *sheet, const char *wanted, Errors *errors) {
    const GPtrArray *names = sheet->names;
    guint at = 0;
    while (wanted && at < names->len && g_ascii_strcasecmp(names->pdata[at], wanted) != 0)
        at++;
    guint64 number;
    if (wanted && at == names->len && at > 0 && g_ascii_string_to_unsigned(wanted, 10, 1, names->len, &number, NULL))
        at = (guint)number - 1;
    if (at < names->len) {
        sheet->name = names->pdata[at];
        return (int)at;
    }
    g_autofree char *list = sheet_names_text(sheet);
    errors_add(errors, "", "The workbook has no such sheet. Choose among %s.", list);
    return -1;
}
