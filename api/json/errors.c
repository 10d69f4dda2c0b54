#include "api/json/errors.h"

#include <string.h>

#include "api/json/json_text.h"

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

void put_errors(GString *out, const Errors *errors) {
    put_open(out, "errors", '[');
    for (int i = 0; i < errors_listed(errors); i++) {
        put_open(out, NULL, '{');
        put_string(out, "pointer", errors_at(errors, i)->pointer);
        put_string(out, "message", errors_at(errors, i)->message);
        if (errors_at(errors, i)->row > 0)
            put_integer(out, "row", errors_at(errors, i)->row);
        if (errors_at(errors, i)->column[0])
            put_string(out, "column", errors_at(errors, i)->column);
        put_close(out, '}');
    }
    put_close(out, ']');
}
