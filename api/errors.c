#include "api/errors.h"

#include <string.h>

void errors_add_list(Errors *errors, const char *pointer, const char *format, va_list arguments) {
    if (errors->count++ >= MAX_LISTED_ERRORS)
        return;
    if (!errors->listed)
        errors->listed = g_array_new(false, false, sizeof(InputError));
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    /* Both quote the user's text, which may be cut short or was never UTF-8. */
    InputError error = {.pointer = g_utf8_make_valid(pointer, -1), .message = g_utf8_make_valid(message, -1)};
    g_array_append_val(errors->listed, error);
}

void errors_add(Errors *errors, const char *pointer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    errors_add_list(errors, pointer, format, arguments);
    va_end(arguments);
}

void errors_reroot(Errors *errors, const char *from, const char *to) {
    size_t length = strlen(from);
    for (int i = 0; i < errors_listed(errors); i++) {
        InputError *error = &g_array_index(errors->listed, InputError, i);
        if (strncmp(error->pointer, from, length) != 0 || (error->pointer[length] && error->pointer[length] != '/'))
            continue;
        char *moved = g_strconcat(to, error->pointer + length, NULL);
        g_free(error->pointer);
        error->pointer = moved;
    }
}

void errors_clear(Errors *errors) {
    for (int i = 0; i < errors_listed(errors); i++) {
        g_free(errors_at(errors, i)->pointer);
        g_free(errors_at(errors, i)->message);
    }
    if (errors->listed)
        g_array_unref(errors->listed);
    *errors = (Errors){0};
}

void pointer_append_key(GString *pointer, const char *key, size_t length) {
    g_string_append_c(pointer, '/');
    for (size_t i = 0; i < length; i++) {
        if (key[i] == '~' || key[i] == '/')
            g_string_append(pointer, key[i] == '~' ? "~0" : "~1");
        else
            g_string_append_c(pointer, key[i]);
    }
}

enum { LONGEST_COMPARED = 48 };

/* Levenshtein's distance, in which a letter missing from the end counts half: users drop units such as "_s". */
static int edit_distance(const char *word, const char *known) {
    int word_length = (int)strnlen(word, LONGEST_COMPARED), known_length = (int)strnlen(known, LONGEST_COMPARED);
    int row[LONGEST_COMPARED + 1];
    for (int j = 0; j <= known_length; j++)
        row[j] = 2 * j;
    for (int i = 1; i <= word_length; i++) {
        int diagonal = row[0];
        row[0] = 2 * i;
        for (int j = 1; j <= known_length; j++) {
            int replaced = diagonal + (g_ascii_tolower(word[i - 1]) == known[j - 1] ? 0 : 2);
            int dropped = row[j] + (j == known_length ? 1 : 2), added = row[j - 1] + (i == word_length ? 1 : 2);
            diagonal = row[j];
            row[j] = MIN(replaced, MIN(dropped, added));
        }
    }
    return row[known_length];
}

const char *nearest_word(const char *word, const char *const *known, int count) {
    const char *nearest = "";
    int least = G_MAXINT;
    for (int i = 0; i < count; i++) {
        int distance = edit_distance(word, known[i]);
        if (distance < least) {
            least = distance;
            nearest = known[i];
        }
    }
    return nearest;
}
