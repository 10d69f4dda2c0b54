/* A table read from a CSV, TSV or XLSX file, as trimmed text. */
#pragma once

#include "api/json/errors.h"

enum { MAX_SHEET_COLUMNS = 512, MAX_SHEET_CELLS = 2000000, MAX_SHEET_BYTES = 128 * 1024 * 1024 };
/* Spreadsheets count days from 1899-12-30, or on old Macs from 1904-01-01. */
enum { USUAL_DATE_ZERO = -25569, MAC_DATE_ZERO = -24107 };

typedef struct {
    const char *text;
    bool is_number; /* a workbook's own number, so its decimal mark is a point */
} Cell;

typedef struct {
    int number; /* from 1, as a spreadsheet shows it */
    int first_cell, width;
} SheetRow;

typedef struct {
    GArray *rows; /* of SheetRow, without the empty ones */
    GArray *cells;
    GStringChunk *strings;
    GHashTable *untrimmed; /* from the address of a cell's text to the text as written, where they differ */
    size_t bytes;
    int width, date_zero;
    char delimiter;           /* 0 for a workbook */
    bool is_encoding_assumed; /* as Windows-1252 */
    GPtrArray *names;         /* of a workbook's visible sheets */
    const char *name;
    int hidden_rows;
    bool has_geometry; /* its first two columns are each feature's longitude and latitude */
    const char *crs;   /* of those, if the file names one */
} Sheet;

void sheet_free(Sheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, sheet_free)

static inline const SheetRow *sheet_row(const Sheet *sheet, int index) {
    return &g_array_index(sheet->rows, SheetRow, index);
}

/* Empty past the row's end, and for a negative column. */
Cell sheet_cell(const Sheet *sheet, int index, int column);
/* Its text before it was trimmed. */
const char *sheet_whole_text(const Sheet *sheet, int index, int column);

typedef struct {
    char text[4];
} ColumnLetters;

ColumnLetters column_letters(int column);

/* For the readers of each format. */
Sheet *sheet_new(void);
/* Cells come in reading order. Returns false after an error. */
bool sheet_put(Sheet *sheet, int row_number, int column, Cell cell, Errors *errors);

/* What a cell holds whose formula has no saved value. */
#define UNCOMPUTED "#FORMULA!"

/* Each in quotes. Free it with g_free. */
char *sheet_names_text(const Sheet *sheet);
/* Sets the sheet's name to the wanted one of its names, which may be a number, or NULL for the first. Returns its
 * index, or -1 after an error. */
int sheet_choose(Sheet *sheet, const char *wanted, Errors *errors);
