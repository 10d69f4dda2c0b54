#include "api/json/json_scan.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "api/json/json_text.h"
#include "solver/model/problem.h"

/* A key, or with no key an array index. */
typedef struct {
    const char *key;
    size_t length;
} Name;

typedef struct {
    const char *start, *at, *end;
    Matrix *durations, *distances;
    Errors *errors;
    Scan result;
    Name path[MAX_JSON_DEPTH + 2];
    int depth;
    size_t tree_bytes;
    GArray *keys; /* of Name: the keys of the objects that are open */
} Scanner;

/* What jansson takes for each, beside its text. */
enum { OBJECT_BYTES = 240, ARRAY_BYTES = 140, STRING_BYTES = 90, NUMBER_BYTES = 48, KEY_BYTES = 100 };

static int tree_limit_mb = 4096;

void json_scan_limit_tree(int megabytes) {
    tree_limit_mb = megabytes;
}

static bool scan_value(Scanner *scanner);

static G_GNUC_PRINTF(2, 3) void report(Scanner *scanner, const char *format, ...) {
    g_autoptr(GString) pointer = g_string_new("");
    for (int i = 0; i < scanner->depth; i++) {
        if (scanner->path[i].key)
            pointer_append_key(pointer, scanner->path[i].key, scanner->path[i].length);
        else
            g_string_append_printf(pointer, "/%zu", scanner->path[i].length);
    }
    va_list arguments;
    va_start(arguments, format);
    errors_add_list(scanner->errors, pointer->str, format, arguments);
    va_end(arguments);
}

/* The next character that is not white space, or NUL at the end. */
static inline char peek(Scanner *scanner) {
    for (; scanner->at < scanner->end; scanner->at++)
        if (*scanner->at != ' ' && *scanner->at != '\n' && *scanner->at != '\r' && *scanner->at != '\t')
            return *scanner->at;
    return '\0';
}

static inline bool accept(Scanner *scanner, char wanted) {
    if (peek(scanner) != wanted)
        return false;
    scanner->at++;
    return true;
}

static bool scan_string(Scanner *scanner, Name *name) {
    if (!accept(scanner, '"'))
        return false;
    name->key = scanner->at;
    for (bool escaped = false; scanner->at < scanner->end && (escaped || *scanner->at != '"'); scanner->at++)
        escaped = !escaped && *scanner->at == '\\';
    name->length = (size_t)(scanner->at - name->key);
    scanner->tree_bytes += 2 * name->length;
    return accept(scanner, '"');
}

static const char *skip_digits(const char *at, const char *end) {
    while (at < end && *at >= '0' && *at <= '9')
        at++;
    return at;
}

/* Reads a JSON number, or returns false and stays put. */
static bool scan_number(Scanner *scanner, double *value) {
    const char *digits = scanner->at + (*scanner->at == '-'), *at = skip_digits(digits, scanner->end), *point = at;
    if (at == digits || (*digits == '0' && at - digits > 1))
        return false;
    if (at < scanner->end && *at == '.' && (at = skip_digits(point + 1, scanner->end)) == point + 1)
        return false;
    bool is_plain = at == scanner->end || (*at != 'e' && *at != 'E');
    if (!is_plain) {
        const char *exponent = at + 1 + (at + 1 < scanner->end && (at[1] == '+' || at[1] == '-'));
        if ((at = skip_digits(exponent, scanner->end)) == exponent)
            return false;
    }
    if (is_plain && at - digits <= 15) {
        /* Both operands are exact, so the quotient is the correctly rounded value. */
        int64_t whole = 0, divisor = 1;
        for (const char *digit = digits; digit < at; digit++) {
            whole = digit == point ? whole : whole * 10 + (*digit - '0');
            divisor *= digit > point ? 10 : 1;
        }
        *value = (double)(digits == scanner->at ? whole : -whole) / (double)divisor;
    } else {
        g_autofree char *copy = g_strndup(scanner->at, (size_t)(at - scanner->at));
        *value = g_ascii_strtod(copy, NULL);
    }
    scanner->at = at;
    return true;
}

static bool scan_cell(Scanner *scanner, int32_t *cell) {
    double value;
    *cell = NO_ROAD;
    if (peek(scanner) == '\0')
        return false;
    if (scan_number(scanner, &value)) {
        if (value < 0)
            report(scanner, "is negative; give 0 or more, or null where there is no road");
        else if (value < MAX_LEG_S)
            *cell = (int32_t)(value + 0.5);
        return true;
    }
    if (scanner->end - scanner->at >= 4 && memcmp(scanner->at, "null", 4) == 0) {
        scanner->at += 4;
        return true;
    }
    if (!strchr("\"[{tf", *scanner->at))
        return false;
    report(scanner, "must be a number, or null where there is no road");
    return scan_value(scanner);
}

static bool refuse_size(Scanner *scanner) {
    report(scanner, "is past the limit of a %d by %d matrix; split the area, or use coordinates", MAX_MATRIX_SIDE,
           MAX_MATRIX_SIDE);
    scanner->result.refused = true;
    return false;
}

/* Returns the number of cells, -1 if the text is broken, or -2 if the row is no array. */
static int scan_row(Scanner *scanner, int32_t *cells) {
    if (!accept(scanner, '[')) {
        report(scanner, "must be an array: one row of the matrix");
        return scan_value(scanner) ? -2 : -1;
    }
    if (accept(scanner, ']'))
        return 0;
    int count = 0;
    do {
        if (count == MAX_MATRIX_SIDE) {
            refuse_size(scanner);
            return -1;
        }
        scanner->path[scanner->depth++] = (Name){NULL, (size_t)count};
        if (!scan_cell(scanner, &cells[count++]))
            return -1;
        scanner->depth--;
    } while (accept(scanner, ','));
    return accept(scanner, ']') ? count : -1;
}

static bool scan_rows(Scanner *scanner, Matrix *matrix) {
    int widths[MAX_MATRIX_SIDE], rows = 0;
    int64_t used = 0;
    /* Untouched pages cost nothing, and the rest is given back below. */
    int64_t most = LESSER((int64_t)MAX_MATRIX_SIDE * MAX_MATRIX_SIDE, (scanner->end - scanner->at) / 2 + 1);
    matrix->cells = NEW_ARRAY(int32_t, most);
    while (rows == 0 ? peek(scanner) != ']' : accept(scanner, ',')) {
        if (rows == MAX_MATRIX_SIDE)
            return refuse_size(scanner);
        scanner->path[scanner->depth++] = (Name){NULL, (size_t)rows};
        if ((widths[rows] = scan_row(scanner, matrix->cells + used)) == -1)
            return false;
        scanner->depth--;
        used += GREATER(widths[rows], 0);
        rows++;
    }
    if (peek(scanner) != ']')
        return false;
    if (rows == 0)
        report(scanner, "is empty; give a row for each position index");
    for (int row = 0; row < rows; row++) {
        scanner->path[scanner->depth++] = (Name){NULL, (size_t)row};
        if (widths[row] >= 0 && widths[row] != rows)
            report(scanner, "has %d cells, but the matrix has %d rows; make it square", widths[row], rows);
        scanner->depth--;
    }
    matrix->cells = memory_resized(matrix->cells, used, sizeof *matrix->cells);
    matrix->side = rows;
    return true;
}

static bool scan_matrix(Scanner *scanner, Matrix *matrix) {
    int errors_before = scanner->errors->count;
    size_t from = (size_t)(++scanner->at - scanner->start);
    scanner->result.in_matrix = true;
    if (!scan_rows(scanner, matrix))
        return false;
    scanner->result.in_matrix = false;
    scanner->result.lifted[scanner->result.lifted_count++] = (Span){from, (size_t)(scanner->at++ - scanner->start)};
    if (scanner->errors->count > errors_before) {
        free(matrix->cells);
        matrix->cells = NULL;
    }
    return true;
}

static bool name_is(Name name, const char *key) {
    return name.key && name.length == strlen(key) && memcmp(name.key, key, name.length) == 0;
}

static Matrix *matrix_here(const Scanner *scanner) {
    int first = scanner->depth == 3 && name_is(scanner->path[0], "problem");
    if (scanner->depth != first + 2 || !name_is(scanner->path[first], "travel") || scanner->result.lifted_count == 2)
        return NULL;
    Matrix *matrix = name_is(scanner->path[first + 1], "durations_s")   ? scanner->durations
                     : name_is(scanner->path[first + 1], "distances_m") ? scanner->distances
                                                                        : NULL;
    return matrix && !matrix->cells ? matrix : NULL;
}

static bool scan_array(Scanner *scanner) {
    Matrix *matrix = matrix_here(scanner);
    if (matrix)
        return scan_matrix(scanner, matrix);
    scanner->at++;
    if (accept(scanner, ']'))
        return true;
    size_t index = 0;
    do {
        scanner->path[scanner->depth++] = (Name){NULL, index++};
        if (!scan_value(scanner))
            return false;
        scanner->depth--;
    } while (accept(scanner, ','));
    return accept(scanner, ']');
}

static int compare_names(const void *left, const void *right) {
    const Name *a = left, *b = right;
    return a->length != b->length ? (a->length < b->length ? -1 : 1) : memcmp(a->key, b->key, a->length);
}

static void report_repeated_keys(Scanner *scanner, guint first) {
    Name *keys = &g_array_index(scanner->keys, Name, first);
    size_t count = scanner->keys->len - first;
    qsort(keys, count, sizeof *keys, compare_names);
    for (size_t i = 1; i < count; i++) {
        if (compare_names(&keys[i - 1], &keys[i]) != 0)
            continue;
        scanner->path[scanner->depth++] = keys[i];
        report(scanner, "is a repeated key; keep one of them");
        scanner->depth--;
        scanner->result.found_repeated_key = true;
    }
    g_array_set_size(scanner->keys, first);
}

static bool scan_object(Scanner *scanner) {
    scanner->at++;
    if (accept(scanner, '}'))
        return true;
    guint first = scanner->keys->len;
    do {
        Name name;
        if (!scan_string(scanner, &name) || !accept(scanner, ':'))
            return false;
        g_array_append_val(scanner->keys, name);
        scanner->tree_bytes += KEY_BYTES;
        scanner->path[scanner->depth++] = name;
        if (!scan_value(scanner))
            return false;
        scanner->depth--;
    } while (accept(scanner, ','));
    report_repeated_keys(scanner, first);
    return accept(scanner, '}');
}

static bool scan_value(Scanner *scanner) {
    char first = peek(scanner);
    scanner->tree_bytes += first == '{'   ? OBJECT_BYTES
                           : first == '[' ? ARRAY_BYTES
                           : first == '"' ? STRING_BYTES
                                          : NUMBER_BYTES;
    if (scanner->depth > MAX_JSON_DEPTH || scanner->tree_bytes >> 20 > (size_t)tree_limit_mb) {
        report(scanner, "is past the limit of %d levels of nesting, or of %d MB once parsed; simplify the document",
               MAX_JSON_DEPTH, tree_limit_mb);
        scanner->result.refused = true;
        return false;
    }
    Name ignored;
    switch (first) {
    case '{':
        return scan_object(scanner);
    case '[':
        return scan_array(scanner);
    case '"':
        return scan_string(scanner, &ignored);
    default:
        break;
    }
    const char *start = scanner->at;
    while (scanner->at < scanner->end &&
           (g_ascii_isalnum(*scanner->at) || *scanner->at == '-' || *scanner->at == '+' || *scanner->at == '.'))
        scanner->at++;
    return scanner->at > start;
}

Scan json_scan(const char *text, size_t length, Matrix *durations, Matrix *distances, Errors *errors) {
    g_autoptr(GArray) keys = g_array_new(false, false, sizeof(Name));
    Scanner scanner = {.start = text,
                       .at = text,
                       .end = text + length,
                       .durations = durations,
                       .distances = distances,
                       .errors = errors,
                       .keys = keys};
    scanner.result.malformed = !scan_value(&scanner) && !scanner.result.refused;
    scanner.result.stopped_at = (size_t)(scanner.at - text);
    return scanner.result;
}
