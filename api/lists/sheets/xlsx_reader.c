#include <string.h>

#include "api/lists/sheets/xlsx_reader.h"
#include "api/lists/sheets/xlsx_styles.h"

enum { MOST_SHEETS = 1000, LAST_ROW = 1048576 };

typedef struct {
    Sheet *sheet;
    Errors *errors;
    GStringChunk *strings;
    GPtrArray *sheet_ids, *shared_strings;
    GHashTable *paths; /* by a relationship's id, and by the last word of its type */
    GArray *styles;
    GString *value; /* of the string or cell being read */
    bool in_phonetics, has_formula;
    int row, column, style;
    char type[4];
} Workbook;

static bool is(const char *name, const char *wanted) {
    return strcmp(name, wanted) == 0;
}

static void on_relationship(void *context, const char *name, const char **attributes) {
    Workbook *book = context;
    if (!is(name, "Relationship") || g_hash_table_size(book->paths) > 4 * MOST_SHEETS)
        return;
    g_autofree char *absolute = g_canonicalize_filename(xml_attribute(attributes, "Target"), "/xl");
    char *path = g_string_chunk_insert(book->strings, absolute + 1);
    const char *type = strrchr(xml_attribute(attributes, "Type"), '/');
    g_hash_table_insert(book->paths, g_string_chunk_insert(book->strings, xml_attribute(attributes, "Id")), path);
    g_hash_table_insert(book->paths, g_string_chunk_insert(book->strings, type ? type : "/"), path);
}

static void on_workbook_tag(void *context, const char *name, const char **attributes) {
    Workbook *book = context;
    const char *from_1904 = xml_attribute(attributes, "date1904");
    if (is(name, "workbookPr") && (is(from_1904, "1") || is(from_1904, "true")))
        book->sheet->date_zero = MAC_DATE_ZERO;
    if (!is(name, "sheet") || strstr(xml_attribute(attributes, "state"), "idden") ||
        book->sheet_ids->len >= MOST_SHEETS)
        return;
    g_ptr_array_add(book->sheet->names, g_string_chunk_insert(book->sheet->strings, xml_attribute(attributes, "name")));
    g_ptr_array_add(book->sheet_ids, g_string_chunk_insert(book->strings, xml_attribute(attributes, "id")));
}

/* A character that XML cannot hold is written as _x000D_. */
static void append_unescaped(GString *out, const char *text) {
    while (*text) {
        bool is_escape =
            text[0] == '_' && text[1] == 'x' && strspn(text + 2, "0123456789abcdefABCDEF") == 4 && text[6] == '_';
        gunichar character = is_escape ? (gunichar)g_ascii_strtoull(text + 2, NULL, 16) : 0;
        if (!is_escape)
            g_string_append_c(out, *text);
        else if (character != 0 && g_unichar_validate(character))
            g_string_append_unichar(out, character);
        text += is_escape ? 7 : 1;
    }
}

static int number_of(const char *text, int most) {
    gint64 number = g_ascii_strtoll(text, NULL, 10);
    return (int)CLAMP(number, 0, most);
}

/* A row or cell without a reference follows the one before. */
static void on_cells_open(void *context, const char *name, const char **attributes) {
    Workbook *book = context;
    const char *reference = xml_attribute(attributes, "r");
    book->in_phonetics |= is(name, "rPh");
    book->has_formula = is(name, "f") || (book->has_formula && !is(name, "c"));
    if (is(name, "row")) {
        book->row = *reference ? number_of(reference, LAST_ROW) : MIN(book->row + 1, LAST_ROW);
        book->column = -1;
        book->sheet->hidden_rows +=
            is(xml_attribute(attributes, "hidden"), "1") || is(xml_attribute(attributes, "hidden"), "true");
    } else if (is(name, "c")) {
        int column = 0;
        for (; g_ascii_isupper(*reference) && column <= MAX_SHEET_COLUMNS; reference++)
            column = column * 26 + *reference - 'A' + 1;
        book->column = column > 0 ? column - 1 : MIN(book->column + 1, MAX_SHEET_COLUMNS);
        guint style = (guint)number_of(xml_attribute(attributes, "s"), G_MAXINT);
        book->style = style < book->styles->len ? g_array_index(book->styles, int, style) : SHOWN_PLAIN;
        g_strlcpy(book->type, xml_attribute(attributes, "t"), sizeof book->type);
    }
    if (is(name, "c") || is(name, "si"))
        g_string_truncate(book->value, 0);
}

static void put_cell(Workbook *book) {
    Cell cell = {book->value->str, false};
    DateText shown;
    if (book->column < 0 || (book->value->len == 0 && (!book->has_formula || is(book->type, "str"))))
        return;
    if (book->value->len == 0) {
        cell.text = UNCOMPUTED;
    } else if (is(book->type, "s")) {
        guint index = (guint)number_of(cell.text, G_MAXINT);
        cell.text = index < book->shared_strings->len ? book->shared_strings->pdata[index] : "#REF!";
    } else if (is(book->type, "b")) {
        cell.text = is(cell.text, "1") ? "TRUE" : "FALSE";
    } else if (is(book->type, "") || is(book->type, "n")) {
        cell.is_number = xlsx_show_number(g_ascii_strtod(cell.text, NULL), book->style, book->sheet->date_zero, &shown);
        cell.text = shown.text;
    }
    sheet_put(book->sheet, book->row, book->column, cell, book->errors);
}

static void on_cells_close(void *context, const char *name, const char *text) {
    Workbook *book = context;
    if (is(name, "v") || (is(name, "t") && !book->in_phonetics))
        append_unescaped(book->value, text);
    else if (is(name, "rPh"))
        book->in_phonetics = false;
    else if (is(name, "si") && book->shared_strings->len < 2 * MAX_SHEET_CELLS)
        g_ptr_array_add(book->shared_strings, g_string_chunk_insert(book->strings, book->value->str));
    else if (is(name, "c"))
        put_cell(book);
    if (is(name, "c") || is(name, "si"))
        g_string_truncate(book->value, 0);
}

/* Returns the path of its part, or NULL after an error. */
static const char *choose_sheet(Workbook *book, const char *wanted) {
    int at = sheet_choose(book->sheet, wanted, book->errors);
    const char *path = at >= 0 ? g_hash_table_lookup(book->paths, book->sheet_ids->pdata[at]) : NULL;
    return path || at < 0 ? path : "";
}

static bool read_parts(Workbook *book, Package *package, const char *name) {
    if (!package_read(package, "xl/_rels/workbook.xml.rels", (XmlHandlers){on_relationship, NULL}, book) ||
        !package_read(package, "xl/workbook.xml", (XmlHandlers){on_workbook_tag, NULL}, book))
        return false;
    const char *cells = choose_sheet(book, name), *styles = g_hash_table_lookup(book->paths, "/styles");
    const char *strings = g_hash_table_lookup(book->paths, "/sharedStrings");
    XmlHandlers handlers = {on_cells_open, on_cells_close};
    return cells && (!styles || xlsx_read_styles(package, styles, book->styles)) &&
           (!strings || package_read(package, strings, handlers, book)) && package_read(package, cells, handlers, book);
}

Sheet *xlsx_read(GBytes *bytes, const char *name, Errors *errors) {
    g_autoptr(Package) package = package_open(bytes, errors);
    g_autoptr(Sheet) sheet = sheet_new();
    g_autoptr(GStringChunk) strings = g_string_chunk_new(65536);
    g_autoptr(GPtrArray) sheet_ids = g_ptr_array_new(), shared_strings = g_ptr_array_new();
    g_autoptr(GHashTable) paths = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GArray) styles = g_array_new(false, false, sizeof(int));
    g_autoptr(GString) value = g_string_new("");
    Workbook book = {sheet, errors, strings, sheet_ids, shared_strings, paths, styles, value, .column = -1};
    return package && read_parts(&book, package, name) ? g_steal_pointer(&sheet) : NULL;
}
