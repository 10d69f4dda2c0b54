/* A problem named on the command line, with the solve options as flags. */
#pragma once

#include "api/items/options.h"
#include "api/problem/problem_reader.h"

/* The text of each option's flag, in the order of OPTION_SPECS. */
typedef struct {
    GArray *entries; /* of GOptionEntry, ending in an empty one; add the command's own flags to it */
    char **values;
    gboolean *switches; /* by option, for those that take no value */
    GStringChunk *help;
} OptionFlags;

OptionFlags option_flags_new(void);
void option_flags_clear(OptionFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OptionFlags, option_flags_clear)

/* Reads the file, with any flags (which may be NULL) over its options; or complains and returns NULL. */
Input *problem_file_read(const char *path, const OptionFlags *flags);
/* Complains of each wrong flag, and returns NULL if there is one. */
json_t *flags_as_options(const OptionFlags *flags);
/* Reads a file's bytes, with those options, or NULL, over its own. */
Input *problem_from_bytes(GBytes *bytes, json_t *overrides, Errors *errors);
