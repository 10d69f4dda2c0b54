/* The flags that name OSRM servers. */
#pragma once

#include "server/commands/commands.h"

/* As typed; each may be NULL. */
typedef struct {
    char *servers, *table_size, *timeout;
} OsrmFlags;

#define OSRM_FLAG_ENTRIES(flags)                                                                                       \
    TEXT_FLAG("osrm", &(flags).servers, "NAME=URL,...", "OSRM servers, by the profile name that problems give"),       \
        TEXT_FLAG("osrm-table-size", &(flags).table_size, "N", "Coordinates in one table request; default 100"),       \
        TEXT_FLAG("osrm-timeout", &(flags).timeout, "SECONDS", "Time allowed for one table request; default 30")

void osrm_flags_clear(OsrmFlags *flags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OsrmFlags, osrm_flags_clear)
/* Call once, before any thread starts. Complains and returns false if a flag is wrong. */
bool osrm_configure(const OsrmFlags *flags);
