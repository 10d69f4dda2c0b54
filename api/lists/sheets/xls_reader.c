#include "api/lists/sheets/xls_reader.h"

#include <errno.h>
#include <freexl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_S = 20, MOST_SHEETS = 1000 };

static void write_cell(FILE *out, unsigned row, unsigned column, const FreeXL_CellValue *cell) {
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    bool is_number = cell->type == FREEXL_CELL_INT || cell->type == FREEXL_CELL_DOUBLE;
    if (is_number)
        g_ascii_formatd(number, sizeof number, "%.15g",
                        cell->type == FREEXL_CELL_INT ? cell->value.int_value : cell->value.double_value);
    if (cell->type != FREEXL_CELL_NULL && (is_number || cell->value.text_value))
        (void)fprintf(out, "%c%u %u %s%c", is_number ? 'n' : 't', row + 1, column,
                      is_number ? number : cell->value.text_value, 0);
}

/* Writes each sheet's name, and then the wanted one's cells, with a letter before each and a NUL after it. */
static bool dump(int file, const char *wanted, FILE *out) {
    g_autofree char *path = g_strdup_printf("/proc/self/fd/%d", file);
    const void *book;
    unsigned count = 0, rows = 0;
    unsigned short columns = 0;
    if (freexl_open(path, &book) != FREEXL_OK || freexl_get_info(book, FREEXL_BIFF_SHEET_COUNT, &count) != FREEXL_OK)
        return false;
    Sheet *sheet = sheet_new();
    for (const char *name; sheet->names->len < MIN(count, MOST_SHEETS) &&
                           freexl_get_worksheet_name(book, (unsigned short)sheet->names->len, &name) == FREEXL_OK;) {
        g_ptr_array_add(sheet->names, (char *)(name ? name : ""));
        (void)fprintf(out, "s%s%c", name ? name : "", 0);
    }
    int chosen = sheet_choose(sheet, wanted, &(Errors){0});
    if (chosen >= 0 && freexl_select_active_worksheet(book, (unsigned short)chosen) == FREEXL_OK)
        freexl_worksheet_dimensions(book, &rows, &columns);
    FreeXL_CellValue cell;
    for (unsigned row = 0; row < rows && ftell(out) <= MAX_SHEET_BYTES; row++)
        for (unsigned short column = 0;
             column < columns && freexl_get_cell_value(book, row, column, &cell) == FREEXL_OK; column++)
            write_cell(out, row, column, &cell);
    return count > 0 && ftell(out) <= MAX_SHEET_BYTES && fflush(out) == 0;
}

/* In a process of its own, as a damaged file can crash the library. */
static bool dump_apart(GBytes *bytes, const char *wanted, int cells) {
    pid_t child = fork();
    if (child == 0) {
        alarm(PATIENCE_S);
        int file = memfd_create("workbook", 0);
        FILE *out = fdopen(cells, "w");
        close(STDERR_FILENO);
        _exit(!out ||
              write(file, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)) != (ssize_t)g_bytes_get_size(bytes) ||
              !dump(file, wanted, out));
    }
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0;
}

Sheet *xls_read(GBytes *bytes, const char *name, Errors *errors) {
    int cells = memfd_create("cells", MFD_CLOEXEC);
    g_autoptr(GMappedFile) dumped =
        cells >= 0 && dump_apart(bytes, name, cells) ? g_mapped_file_new_from_fd(cells, false, NULL) : NULL;
    close(cells);
    if (!dumped) {
        errors_add(errors, "",
                   "This .xls workbook is damaged, or has a password. Save it as .xlsx with none, or as CSV.");
        return NULL;
    }
    g_autoptr(Sheet) sheet = sheet_new();
    const char *at = g_mapped_file_get_contents(dumped);
    for (size_t left = g_mapped_file_get_length(dumped); left > 0 && errors->count == 0;
         left -= strlen(at) + 1, at += strlen(at) + 1) {
        g_autofree char *text = g_utf8_make_valid(at + 1, -1);
        char *rest = text;
        if (*at == 's') {
            g_ptr_array_add(sheet->names, g_string_chunk_insert(sheet->strings, text));
            continue;
        }
        int row = (int)strtol(rest, &rest, 10), column = (int)strtol(rest, &rest, 10);
        sheet_put(sheet, row, column, (Cell){rest, *at == 'n'}, errors);
    }
    return errors->count == 0 && sheet_choose(sheet, name, errors) >= 0 ? g_steal_pointer(&sheet) : NULL;
}
