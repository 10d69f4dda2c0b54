#include <csv.h>
#include <string.h>

#include "api/json/document.h"
#include "api/lists/sheets/csv_reader.h"

enum { SAMPLE_BYTES = 65536 };

static GBytes *decode(GBytes *bytes, const char *encoding, Sheet *sheet, Errors *errors) {
    g_auto(Errors) marked = {0};
    g_autoptr(GBytes) text = encoding ? g_bytes_ref(bytes) : text_decode(bytes, &marked);
    size_t length = 0;
    const char *data = text ? g_bytes_get_data(text, &length) : NULL;
    if (text && (length == 0 || (!encoding && g_utf8_validate_len(data, length, NULL))))
        return g_steal_pointer(&text);
    if (encoding) {
        char *converted = g_convert(data, (gssize)length, "UTF-8", encoding, NULL, &length, NULL);
        if (converted && g_utf8_validate_len(converted, length, NULL))
            return g_bytes_new_take(converted, length);
        g_free(converted);
    }
    GBytes *assumed = text && !encoding ? text_from_windows(text) : NULL;
    sheet->is_encoding_assumed = assumed != NULL;
    if (!assumed)
        errors_add(errors, "",
                   "This is damaged, or is not text in %s. Save it as CSV UTF-8 or .xlsx, or name its encoding, as in "
                   "--encoding windows-1250.",
                   encoding ? "the encoding given" : "UTF-8, UTF-16 or Windows-1252");
    return assumed;
}

typedef struct {
    Sheet *sheet; /* NULL while only widths are counted */
    Errors *errors;
    int row, column, last_terminator;
    bool has_failed;
    int rows_of_width[MAX_SHEET_COLUMNS];
} Parse;

static void on_field(void *text, size_t length, void *context) {
    Parse *parse = context;
    if (parse->sheet && !parse->has_failed && length > 0)
        parse->has_failed = !sheet_put(parse->sheet, parse->row, parse->column, (Cell){text, false}, parse->errors);
    parse->column++;
}

static void on_row(int terminator, void *context) {
    Parse *parse = context;
    parse->row += !(terminator == '\n' && parse->last_terminator == '\r' && parse->column == 0);
    parse->rows_of_width[MIN(parse->column, MAX_SHEET_COLUMNS - 1)]++;
    parse->last_terminator = terminator;
    parse->column = 0;
}

static int is_nothing(G_GNUC_UNUSED unsigned char character) {
    return false;
}

static int is_space(unsigned char character) {
    return character == ' ';
}

static bool ends_cell(const char *at, const char *end, char delimiter) {
    while (at < end && *at == ' ' && delimiter != ' ')
        at++;
    return at == end || *at == delimiter || *at == '\r' || *at == '\n';
}

/* For a cell that opens with a quotation mark: where it ends, or NULL if its quotes only stand around its first words.
 */
static const char *quoted_end(const char *at, const char *end, char delimiter) {
    bool is_astray = false;
    for (at++; at < end; at++) {
        if (is_astray && (*at == '\r' || *at == '\n' || (*at == delimiter && at + 1 < end && at[1] == '"')))
            return NULL;
        if (*at == '"' && at + 1 < end && at[1] == '"')
            at++;
        else if (*at == '"' && ends_cell(at + 1, end, delimiter))
            return at + 1;
        else
            is_astray |= *at == '"';
    }
    return is_astray ? NULL : end;
}

/* Quotes each cell such as "Profile":/x properly. It would otherwise swallow all up to the next quotation mark. */
static GString *requoted(const char *text, size_t length, char delimiter) {
    GString *out = g_string_sized_new(length);
    for (const char *at = text, *end = text + length, *next; at < end; at = next + 1) {
        const char *closed = *at == '"' ? quoted_end(at, end, delimiter) : at;
        for (next = closed ? closed : at; next < end && *next != delimiter && *next != '\r' && *next != '\n';)
            next++;
        g_string_append_len(out, "\"", !closed);
        for (; !closed && at < next; at++)
            g_string_append_len(out, *at == '"' ? "\"\"" : at, 1 + (*at == '"'));
        g_string_append_len(out, "\"", !closed);
        g_string_append_len(out, at, next - at + (next < end));
    }
    return out;
}

/* Stray quotes are taken as text. Returns false if one is never closed. */
static bool run_parser(Parse *parse, const char *text, size_t length, char delimiter) {
    g_autoptr(GString) mended = memchr(text, '"', length) ? requoted(text, length, delimiter) : NULL;
    text = mended ? mended->str : text;
    length = mended ? mended->len : length;
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL | CSV_APPEND_NULL);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_space_func(&parser, delimiter == ' ' ? is_nothing : is_space);
    csv_set_blk_size(&parser, 16384);
    for (size_t at = 0; at < length && !parse->has_failed; at += SAMPLE_BYTES)
        csv_parse(&parser, text + at, MIN(length - at, SAMPLE_BYTES), on_field, on_row, parse);
    csv_set_opts(&parser, CSV_REPALL_NL | CSV_APPEND_NULL | CSV_STRICT | CSV_STRICT_FINI);
    bool is_closed = csv_fini(&parser, on_field, on_row, parse) == 0;
    csv_free(&parser);
    return is_closed;
}

/* The one that gives the most rows of one width. Decimal commas lose, as the headings have none. */
static char likeliest_delimiter(const char *text, size_t length) {
    char best = ',';
    int most = 0;
    for (const char *delimiter = "\t;,|"; *delimiter; delimiter++) {
        Parse parse = {0};
        run_parser(&parse, text, MIN(length, SAMPLE_BYTES), *delimiter);
        int cells = 0, rows = 0;
        for (int width = 2; width < MAX_SHEET_COLUMNS; width++) {
            rows += parse.rows_of_width[width];
            cells = MAX(cells, parse.rows_of_width[width] * MAX_SHEET_COLUMNS + width);
        }
        if (rows > 0 && rows * MAX_SHEET_COLUMNS + cells > most) {
            most = rows * MAX_SHEET_COLUMNS + cells;
            best = *delimiter;
        }
    }
    return best;
}

Sheet *csv_read(GBytes *bytes, const char *encoding, const char *delimiter, Errors *errors) {
    g_autoptr(Sheet) sheet = sheet_new();
    if (g_bytes_get_size(bytes) > MAX_SHEET_BYTES) {
        errors_add(errors, "", "The list is past the limit of %d MB. Split it.", MAX_SHEET_BYTES >> 20);
        return NULL;
    }
    const char *named = g_strcmp0(delimiter, "tab") == 0 || g_strcmp0(delimiter, "\\t") == 0 ? "\t"
                        : g_strcmp0(delimiter, "space") == 0                                 ? " "
                                                                                             : delimiter;
    if (named && (strlen(named) != 1 || !(g_ascii_ispunct(*named) || strchr(" \t", *named)) || *named == '"')) {
        errors_add(errors, "", "The delimiter is one mark, or tab or space, as in --delimiter ;");
        return NULL;
    }
    g_autoptr(GBytes) decoded = decode(bytes, encoding, sheet, errors);
    if (!decoded)
        return NULL;
    size_t length;
    const char *text = g_bytes_get_data(decoded, &length);
    length -= length > 0 && text[length - 1] == '\x1a'; /* the end mark of DOS */
    Parse parse = {.sheet = sheet, .errors = errors, .row = 1};
    /* Excel takes such a first line as the delimiter, and does not count it as a row. */
    if (length > 5 && memcmp(text, "sep=", 4) == 0 && g_ascii_isspace(text[5]) && (text[4] & 0x80) == 0) {
        sheet->delimiter = text[4];
        text += 5;
        length -= 5;
        parse.row = 0;
    } else {
        sheet->delimiter = named ? *named : likeliest_delimiter(text, length);
    }
    if (!run_parser(&parse, text, length, sheet->delimiter) && !parse.has_failed) {
        errors_add(errors, "", "Row %d, column %s opens a quotation mark that is never closed. Close or remove it.",
                   parse.row, column_letters(MIN(parse.column, MAX_SHEET_COLUMNS)).text);
        return NULL;
    }
    return parse.has_failed ? NULL : g_steal_pointer(&sheet);
}
