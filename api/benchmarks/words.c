#include "api/benchmarks/words.h"

#include <math.h>

bool words_fail(Words *words, const char *format, ...) {
    if (words->errors->count > 0)
        return false;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *why = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    errors_add(words->errors, "", "is not a valid %s file at line %d: %s", words->format, words->line, why);
    words->errors->line = words->line;
    words->errors->column = 1;
    return false;
}

char words_peek(Words *words) {
    for (; words->at < words->end && g_ascii_isspace(*words->at); words->at++)
        words->line += *words->at == '\n';
    return words->at < words->end && words->errors->count == 0 ? *words->at : '\0';
}

char *words_line(Words *words) {
    const char *start = words->at;
    while (words->at < words->end && *words->at != '\n' && *words->at != '\r')
        words->at++;
    return g_strstrip(g_utf8_make_valid(start, words->at - start));
}

static double take_number(Words *words, double least, double most, bool is_whole, const char *what) {
    if (!words_peek(words)) {
        words_fail(words, "expected %s, but the file ends; it may have been cut short", what);
        return least;
    }
    char word[48], *rest;
    size_t length = 0;
    while (words->at < words->end && !g_ascii_isspace(*words->at) && length < sizeof word - 1)
        word[length++] = *words->at++;
    word[length] = '\0';
    double value = g_ascii_strtod(word, &rest);
    if (rest == word + length && value >= least && value <= most && (!is_whole || value == floor(value)))
        return value;
    words_fail(words, "expected %s from %.10g to %.10g, not \"%s\"", what, least, most, word);
    return least;
}

double words_number(Words *words, double least, double most, const char *what) {
    return take_number(words, least, most, false, what);
}

int words_integer(Words *words, int least, int most, const char *what) {
    return (int)take_number(words, least, most, true, what);
}
