/* Reads a text file as lines of words, and says on which line it goes wrong. */
#pragma once

#include "api/json/errors.h"

typedef struct {
    const char *at, *end;
    const char *format; /* its name, for errors */
    int line;
    Errors *errors;
} Words;

/* Lists only the first error: what follows a fault cannot be trusted. Returns false. */
bool words_fail(Words *words, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Skips blanks and line ends. Returns the next character without taking it, or 0 at the end or after an error. */
char words_peek(Words *words);
/* Takes the rest of the line, without the blanks around it. Free it with g_free. */
char *words_line(Words *words);
/* These return `least` after an error. `what` completes "expected ...". */
double words_number(Words *words, double least, double most, const char *what);
int words_integer(Words *words, int least, int most, const char *what);
