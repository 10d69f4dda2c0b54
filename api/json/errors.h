/* What is wrong with an input: every bad field, each with its JSON pointer. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { MAX_LISTED_ERRORS = 50000 };

typedef struct {
    char *pointer; /* RFC 6901; empty for the whole document */
    char *message;
    int row; /* of a spreadsheet, from 1; otherwise 0 */
    char column[4];
} InputError;

typedef struct {
    GArray *listed;   /* of InputError; NULL while there are none */
    int count;        /* may pass MAX_LISTED_ERRORS */
    int line, column; /* set, from 1, when the input could not be parsed at all */
} Errors;

void errors_add(Errors *errors, const char *pointer, const char *format, ...) G_GNUC_PRINTF(3, 4);
void errors_add_list(Errors *errors, const char *pointer, const char *format, va_list arguments) G_GNUC_PRINTF(3, 0);
/* Moves the errors at or under one pointer to another. */
void errors_reroot(Errors *errors, const char *from, const char *to);
void errors_clear(Errors *errors);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Errors, errors_clear)

static inline int errors_listed(const Errors *errors) {
    return errors->listed ? (int)errors->listed->len : 0;
}

static inline const InputError *errors_at(const Errors *errors, int index) {
    return &g_array_index(errors->listed, InputError, index);
}

/* Appends "/key", escaped as a JSON pointer requires. */
void pointer_append_key(GString *pointer, const char *key, size_t length);
/* Writes them as the member `errors`. */
void put_errors(GString *out, const Errors *errors);
