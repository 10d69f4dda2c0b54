/* The solve options, described once for both the problem's `options` object and the command line. */
#pragma once

#include "api/json/fields.h"
#include "records/problem.h"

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

static inline bool option_applies(const OptionSpec *spec, Algorithm algorithm) {
    return spec->algorithms == 0 || spec->algorithms & 1U << algorithm;
}

/* Checks each option's own type and range; how they go together is the builder's to say. `threads` is left 0 unless
 * given. The record has no source, so the JSON need not outlive it. */
OptionsRecord options_record_read(Field field);
/* A flag's text as the JSON value that it stands for, or NULL with an error if it is not a valid one. */
json_t *option_value_from_flag(const OptionSpec *spec, const char *text, Errors *errors);
/* Writes those that were given, as members of an open object. */
void put_option_members(GString *out, const OptionsRecord *options);

/* Whether it was given. */
bool options_has(const OptionsRecord *options, const char *key);
/* Takes those that `over` gives. One that it gives as null goes back to its default. */
void options_overlay(OptionsRecord *options, const OptionsRecord *over);
/* Makes the algorithm the search, and takes out what only other algorithms have. */
void options_reduce_to_search(OptionsRecord *options);
void options_set_time_limit(OptionsRecord *options, double seconds);
/* A negative number takes it out. */
void options_set_lookahead(OptionsRecord *options, int days);
