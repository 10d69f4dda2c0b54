/* Writes tables as CSV or XLSX, in which text never becomes a formula. */
#pragma once

#include <glib.h>
#include <jansson.h>
#include <stdbool.h>
#include <xlsxwriter.h>

#include "api/lists/sheets/spool.h"

#define XLSX_MEDIA_TYPE "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
#define CSV_MEDIA_TYPE "text/csv; charset=utf-8"

/* Whether a spreadsheet might compute it, as a cell of a CSV file. */
bool looks_like_formula(const char *text);
/* One cell, with the comma after it. */
void csv_append_text(GString *out, const char *text);
/* Excel reads UTF-8 only after a byte-order mark, which other programs are better without. */
GString *csv_finish(GString *out);

/* A workbook in a temporary file, as this version of the library writes only to one. Rows must come in order. */
typedef struct {
    lxw_workbook *workbook; /* NULL if there is no room */
    char *path;
} Workbook;

/* Whether XML can hold the character, and gives it back unchanged. */
bool is_xml_character(gunichar character);

/* The same time and cells give the same bytes. */
Workbook workbook_open(int64_t made_at);
/* Returns its bytes, or NULL if it could not be written. */
GString *workbook_finish(Workbook *book, bool is_whole);
/* Any text will do. What is past Excel's limit for a cell is left out. */
void xlsx_write_text(lxw_worksheet *sheet, lxw_row_t row, lxw_col_t column, const char *text, lxw_format *format);

/* A table whose rows are JSON objects, and whose headings are their keys. It is written to a temporary file. */
typedef struct TableWriter TableWriter;

/* The two lists have spaces between.  */
TableWriter *table_writer_new(bool is_workbook, const char *title, const char *keys, const char *date_keys);
void table_writer_add(TableWriter *writer, const json_t *row);
/* Frees the writer. A workbook gets the object `about` as a second sheet. Returns NULL if there is no room. */
Spool *table_writer_finish(TableWriter *writer, json_t *about);
/* Frees the writer, and makes no file. */
void table_writer_discard(TableWriter *writer);
