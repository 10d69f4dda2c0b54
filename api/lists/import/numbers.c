#include <math.h>
#include <string.h>

#include "api/lists/import/notation.h"

const char AMBIGUOUS_NUMBER[] =
    "could have a decimal mark or a thousands mark. Say which with --decimal point or --decimal comma";
static const char NO_NUMBER[] = "is not a number. Write digits, such as 12 or 3.5";

/* A number's sign, digits and marks, without the spaces and apostrophes that group them. */
typedef struct {
    char text[64];
    const char *rest;
} Digits;

static Digits take_digits(const char *text) {
    Digits digits = {0};
    size_t length = 0;
    gunichar sign = g_utf8_get_char(text);
    if (sign == '+' || sign == '-' || sign == 0x2212 || sign == 0x2013) {
        digits.text[length++] = sign == '+' ? '+' : '-';
        text = g_utf8_next_char(text);
    }
    for (; *text && length + 1 < sizeof digits.text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        if (g_ascii_isdigit(*text) || *text == '.' || *text == ',')
            digits.text[length++] = *text;
        else if (!(g_unichar_isspace(character) || character == '\'' || character == 0x2019) ||
                 strspn(g_utf8_next_char(text), "0123456789") != 3)
            break;
    }
    digits.rest = text;
    return digits;
}

char decimal_mark_shown(const char *text) {
    Digits digits = take_digits(text);
    const char *start = digits.text + strspn(digits.text, "+-"), *first = strpbrk(start, ".,"), *last = first;
    if (!first)
        return 0;
    while (strpbrk(last + 1, ".,"))
        last = strpbrk(last + 1, ".,");
    if (first != last && *first == *last)
        return *last == '.' ? ',' : '.';
    bool could_group = first == last && strlen(last) == 4 && first > start && first - start <= 3 && *start != '0';
    return could_group ? '\0' : *last;
}

/* Leaves a point as the only mark. Returns false if a thousands mark is out of place. */
static bool keep_decimal_mark(char *text, char mark) {
    char *out = text;
    for (const char *at = text; *at; at++) {
        if (*at == mark)
            *out++ = '.';
        else if (*at != '.' && *at != ',')
            *out++ = *at;
        else if (strspn(at + 1, "0123456789") != 3)
            return false;
    }
    *out = '\0';
    return true;
}

const char *read_number(Cell cell, const Notation *notation, double *number, const char **rest) {
    Digits digits = take_digits(cell.text);
    char mark = decimal_mark_shown(cell.text), *end;
    if (cell.is_number || !mark)
        mark = cell.is_number ? '.' : notation->decimal_mark;
    if (!mark && strpbrk(digits.text, ".,"))
        return AMBIGUOUS_NUMBER;
    if (!keep_decimal_mark(digits.text, mark))
        return NO_NUMBER;
    *number = g_ascii_strtod(digits.text, &end);
    if (end == digits.text || *end)
        return NO_NUMBER;
    const char *after = digits.rest;
    if (g_ascii_tolower(after[0]) == 'e' && g_ascii_isdigit(after[1 + (after[1] == '+' || after[1] == '-')])) {
        g_autofree char *whole =
            g_strdup_printf("%se%" G_GINT64_FORMAT, digits.text, g_ascii_strtoll(after + 1, &end, 10));
        *number = g_ascii_strtod(whole, NULL);
        after = end;
    }
    if (rest)
        *rest = after;
    return isfinite(*number) && (rest || !*after) ? NULL : NO_NUMBER;
}

const char *read_degrees(Cell cell, double *degrees) {
    static const char wrong[] = "is not a coordinate. Write degrees, such as 54.607 or -5.926";
    /* No coordinate in degrees has thousands, so a lone mark is a decimal one. */
    Notation notation = {.decimal_mark = strchr(cell.text, ',') ? ',' : '.'};
    if (!read_number(cell, &notation, degrees, NULL))
        return NULL;
    double parts[3] = {0};
    int count = 0;
    char hemisphere = 0;
    for (const char *at = cell.text, *rest; *at; at = rest) {
        rest = g_utf8_next_char(at);
        if (strchr("NSEW", g_ascii_toupper(*at)) && !hemisphere)
            hemisphere = g_ascii_toupper(*at);
        else if (g_utf8_strchr(" :'\"°º′″’”", -1, g_utf8_get_char(at)))
            continue;
        else if (count == 3 || read_number((Cell){at, false}, &notation, &parts[count++], &rest))
            return wrong;
    }
    if (count == 0 || parts[1] < 0 || parts[1] >= 60 || parts[2] < 0 || parts[2] >= 60 ||
        (hemisphere && signbit(parts[0])))
        return wrong;
    double size = round((fabs(parts[0]) + parts[1] / 60 + parts[2] / 3600) * 1e7) / 1e7;
    *degrees = signbit(parts[0]) || hemisphere == 'S' || hemisphere == 'W' ? -size : size;
    return NULL;
}
