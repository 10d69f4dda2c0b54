/* The ways in which a roster can be given to a user. */
#pragma once

#include "api/roster/roster_text.h"

typedef struct {
    const char *name, *media_type;
    GString *(*write)(const RosterText *roster); /* NULL if a temporary file cannot be written */
    bool is_file;                                /* to be saved, and not shown */
} RosterFormat;

extern const char *const ROSTER_FORMAT_NAMES[];
/* NULL if there is none of that name. */
const RosterFormat *roster_format_find(const char *name);
