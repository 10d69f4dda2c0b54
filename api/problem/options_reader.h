/* The solve options, described once for both the problem's `options` object and the command line. */
#pragma once

#include "api/json/fields.h"
#include "solver/model/options.h"

typedef enum { OPTION_CHOICE, OPTION_CHOICES, OPTION_INT, OPTION_INT64, OPTION_NUMBER, OPTION_BOOLEAN } OptionKind;

typedef struct {
    const char *key, *flag, *help;
    OptionKind kind;
    size_t offset; /* in Options */
    double least, most;
    const char *const *choices;
    unsigned algorithms; /* a bit for each that it applies to; 0 for all */
} OptionSpec;

extern const OptionSpec OPTION_SPECS[];
extern const int OPTION_SPEC_COUNT;
extern const char *const ALGORITHM_NAMES[], *const PROCEDURE_NAMES[];

/* `threads` is left 0 unless given. */
Options options_read(Field field);
/* A flag's text as the JSON value that it stands for, or NULL with an error if it is not a valid one. */
json_t *option_value_from_flag(const OptionSpec *spec, const char *text, Errors *errors);

/* Makes the algorithm of an `options` object the search, and takes out what only other algorithms have. */
void options_reduce_to_search(json_t *options);
