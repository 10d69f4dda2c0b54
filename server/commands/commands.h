/* The subcommands, and what they share. Each takes the arguments from its own name on, and returns the exit status. */
#pragma once

#include "api/json/errors.h"

enum { EXIT_OK = 0, EXIT_OTHER_FAILURE = 1, EXIT_BAD_INPUT = 2, EXIT_FALLS_SHORT = 3 };

int command_serve(char **arguments);
int command_solve(char **arguments);
int command_check(char **arguments);
int command_import(char **arguments);
int command_keys(char **arguments);
int command_backup(char **arguments);
int command_restore(char **arguments);
int command_compare(char **arguments);
int command_convert(char **arguments);
int command_generate(char **arguments);

/* Prints "roundsman: ..." on standard error, and returns `status`. */
int complain(int status, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Prints each error with the name of its source, and returns EXIT_BAD_INPUT. */
int complain_of_errors(const char *source, const Errors *errors);

typedef struct {
    const char *operands; /* as the help shows them */
    int operand_count;
    const char *summary;
    const GOptionEntry *flags;
} Usage;

/* A flag whose value is kept as typed, in a char * that the caller frees. */
#define TEXT_FLAG(name, target, value, help)                                                                           \
    { name, 0, 0, G_OPTION_ARG_FILENAME, target, help, value }
/* The same for one that may be repeated, in a GStrv. */
#define LIST_FLAG(name, target, value, help)                                                                           \
    { name, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, target, help, value }

static inline bool flag_is_list(const GOptionEntry *flag) {
    return flag->arg == G_OPTION_ARG_FILENAME_ARRAY;
}

/* Reads the flags, and returns the operands; or complains and returns NULL. --help prints and exits. */
GStrv parse_arguments(char **arguments, const Usage *usage);
/* Each text or list flag that was not given is taken from its ROUNDSMAN_* variable. */
void fill_from_environment(const GOptionEntry *flags);
/* Reads a flag's whole number, leaving `value` alone if `text` is NULL; or complains and returns false. */
bool parse_integer_flag(const char *flag, const char *text, int least, int most, int *value);
/* The whole file, or standard input for "-"; or complains and returns NULL. */
GBytes *read_input_file(const char *path);
/* Writes to standard output and frees the text. Returns `status`, or EXIT_OTHER_FAILURE if the write failed. */
int print_result(GString *text, int status);
