#include "api/lists/sheets/writer.h"

#include "api/json/json_text.h"
#include "api/lists/sheets/sheet.h"
#include "api/text/dates.h"
#include "api/text/words.h"
#include <glib/gstdio.h>
#include <string.h>

enum { LONGEST_CELL = 32767, COLUMN_WIDTH = 18 };

static const char BYTE_ORDER_MARK[] = "\xef\xbb\xbf";

bool looks_like_formula(const char *text) {
    return *text && strchr("=+-@\t\r\n", text[strspn(text, " ")]);
}

/* What looks like a formula gets an apostrophe first. Readers drop outer spaces that are not in quotes. */
void csv_append_text(GString *out, const char *text) {
    bool is_formula = looks_like_formula(text);
    bool is_quoted = is_formula || *text == ' ' || g_str_has_suffix(text, " ") || strpbrk(text, ",;\"\t\r\n");
    g_string_append(out, is_formula ? "\"'" : is_quoted ? "\"" : "");
    for (; *text; text++)
        g_string_append_len(out, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    g_string_append(out, is_quoted ? "\"," : ",");
}

GString *csv_finish(GString *out) {
    return g_str_is_ascii(out->str) ? out : g_string_prepend(out, BYTE_ORDER_MARK);
}

Workbook workbook_open(int64_t made_at) {
    Workbook book = {0};
    int file = g_file_open_tmp("roundsman-XXXXXX.xlsx", &book.path, NULL);
    if (file < 0)
        return book;
    g_close(file, NULL);
    book.workbook = workbook_new_opt(
        book.path, &(lxw_workbook_options){.constant_memory = LXW_TRUE, .tmpdir = (char *)g_get_tmp_dir()});
    if (book.workbook)
        workbook_set_properties(book.workbook, &(lxw_doc_properties){.created = (time_t)made_at});
    return book;
}

GString *workbook_finish(Workbook *book, bool is_whole) {
    g_autofree char *path = book->path, *bytes = NULL;
    size_t length = 0;
    bool is_written = book->workbook && workbook_close(book->workbook) == LXW_NO_ERROR && is_whole &&
                      g_file_get_contents(path, &bytes, &length, NULL);
    if (path)
        g_unlink(path);
    return is_written ? g_string_new_len(bytes, (gssize)length) : NULL;
}

bool is_xml_character(gunichar character) {
    return character >= ' ' ? character != 0xFFFE && character != 0xFFFF : character == '\t' || character == '\n';
}

static bool starts_like_escape(const char *text) {
    return text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4;
}

/* The format writes what XML cannot hold as _xFFFF_, and so the underscore of text that reads like that. */
void xlsx_write_text(lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column, const char *text, lxw_format *format) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) out = g_string_new("");
    size_t units = 0; /* of UTF-16 */
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        bool is_escaped = !is_xml_character(character) || starts_like_escape(at);
        if (is_escaped)
            units += strlen("_xFFFF_");
        else
            units += character > 0xFFFF ? 2 : 1;
        if (units > LONGEST_CELL)
            break;
        if (is_escaped)
            g_string_append_printf(out, "_x%04X_", character);
        else
            g_string_append_unichar(out, character);
    }
    worksheet_write_string(sheet, row, column, out->str, format);
}

struct TableWriter {
    char **keys;
    const char *title, *date_keys;
    GString *csv; /* the line being written; NULL for a workbook */
    FILE *lines;  /* NULL if there is no room */
    bool needs_mark;
    Workbook book;
    lxw_worksheet *sheet; /* NULL after a failure */
    lxw_format *bold, *date;
    lxw_row_t row;
    int sheet_count;
};

static void start_sheet(TableWriter *writer) {
    g_autofree char *name = writer->sheet_count++ == 0 ? g_strdup(writer->title)
                                                       : g_strdup_printf("%s %d", writer->title, writer->sheet_count);
    if (!(writer->sheet = workbook_add_worksheet(writer->book.workbook, name)))
        return;
    worksheet_freeze_panes(writer->sheet, 1, 0);
    worksheet_set_column(writer->sheet, 0, (lxw_col_t)(g_strv_length(writer->keys) - 1), COLUMN_WIDTH, NULL);
    for (lxw_col_t column = 0; writer->keys[column]; column++)
        xlsx_write_text(writer->sheet, 0, column, writer->keys[column], writer->bold);
    writer->row = 1;
}

static void write_line(TableWriter *writer) {
    g_string_append(writer->csv, "\r\n");
    writer->needs_mark = writer->needs_mark || !g_str_is_ascii(writer->csv->str);
    if (writer->lines)
        (void)fwrite(writer->csv->str, 1, writer->csv->len, writer->lines);
    g_string_truncate(writer->csv, 0);
}

TableWriter *table_writer_new(bool is_workbook, const char *title, const char *keys, const char *date_keys) {
    TableWriter *writer = g_new(TableWriter, 1);
    *writer =
        (TableWriter){g_strsplit(keys, " ", -1), title, date_keys, .csv = is_workbook ? NULL : g_string_new(keys)};
    if (writer->csv) {
        writer->lines = spool_open();
        /* It is passed over in the end, if all is ASCII. */
        if (writer->lines)
            (void)fputs(BYTE_ORDER_MARK, writer->lines);
        g_strdelimit(writer->csv->str, " ", ',');
        write_line(writer);
    } else if ((writer->book = workbook_open(g_get_real_time() / G_USEC_PER_SEC)).workbook) {
        format_set_bold(writer->bold = workbook_add_format(writer->book.workbook));
        format_set_num_format(writer->date = workbook_add_format(writer->book.workbook), "yyyy-mm-dd");
        start_sheet(writer);
    }
    return writer;
}

static char *cell_text(const json_t *value) {
    if (json_is_boolean(value))
        return g_strdup(json_is_true(value) ? "yes" : "no");
    return json_is_string(value)           ? g_strdup(json_string_value(value))
           : value && !json_is_null(value) ? json_text(value)
                                           : g_strdup("");
}

static void write_cell(const TableWriter *writer, lxw_col_t column, const char *key, const json_t *value) {
    g_autofree char *text = cell_text(value);
    int date;
    if (json_is_number(value))
        worksheet_write_number(writer->sheet, writer->row, column, json_number_value(value), NULL);
    else if (word_position(writer->date_keys, key) >= 0 && date_parse(text, &date))
        worksheet_write_number(writer->sheet, writer->row, column, date - USUAL_DATE_ZERO, writer->date);
    else if (*text)
        xlsx_write_text(writer->sheet, writer->row, column, text, NULL);
}

void table_writer_add(TableWriter *writer, const json_t *row) {
    if (writer->sheet && writer->row == LXW_ROW_MAX)
        start_sheet(writer);
    for (lxw_col_t column = 0; writer->keys[column]; column++) {
        const json_t *value = json_object_get(row, writer->keys[column]);
        g_autofree char *text = writer->csv ? cell_text(value) : NULL;
        if (text)
            csv_append_text(writer->csv, text);
        else if (writer->sheet)
            write_cell(writer, column, writer->keys[column], value);
    }
    if (writer->csv) {
        g_string_truncate(writer->csv, writer->csv->len - 1);
        write_line(writer);
    }
    writer->row++;
}

static Spool *finish_csv(TableWriter *writer) {
    Spool *spool = writer->lines ? spool_finish(g_steal_pointer(&writer->lines)) : NULL;
    if (spool && !writer->needs_mark) {
        spool->start = (int64_t)strlen(BYTE_ORDER_MARK);
        spool->size -= spool->start;
    }
    return spool;
}

static Spool *finish_workbook(TableWriter *writer, json_t *about) {
    if (writer->sheet && (writer->sheet = workbook_add_worksheet(writer->book.workbook, "About"))) {
        worksheet_set_column(writer->sheet, 0, 1, 2 * COLUMN_WIDTH, NULL);
        writer->row = 0;
        const char *key;
        const json_t *value;
        json_object_foreach(about, key, value) {
            xlsx_write_text(writer->sheet, writer->row, 0, key, writer->bold);
            write_cell(writer, 1, key, value);
            writer->row++;
        }
    }
    if (!writer->sheet || workbook_close(g_steal_pointer(&writer->book.workbook)) != LXW_NO_ERROR)
        return NULL;
    FILE *packed = fopen(writer->book.path, "rbe");
    return packed ? spool_finish(packed) : NULL;
}

Spool *table_writer_finish(TableWriter *writer, json_t *about) {
    Spool *spool = writer->csv ? finish_csv(writer) : finish_workbook(writer, about);
    table_writer_discard(writer);
    return spool;
}

/* The library closes its sheets' temporary files only as it packs them. */
static void free_unpacked(lxw_workbook *workbook) {
    lxw_worksheet *sheet;
    LXW_FOREACH_WORKSHEET(sheet, workbook) {
        if (sheet->optimize_tmpfile)
            (void)fclose(g_steal_pointer(&sheet->optimize_tmpfile));
    }
    lxw_workbook_free(workbook);
}

void table_writer_discard(TableWriter *writer) {
    if (writer->csv)
        g_string_free(writer->csv, true);
    if (writer->lines)
        (void)fclose(writer->lines);
    if (writer->book.workbook)
        free_unpacked(writer->book.workbook);
    if (writer->book.path)
        g_unlink(writer->book.path);
    g_free(writer->book.path);
    g_strfreev(writer->keys);
    g_free(writer);
}
