/* The OSRM servers that the operator has named, and requests to their table service. */
#pragma once

#include "api/problem_reader.h"
#include "solver/control.h"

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

int osrm_table_size(void);
/* The problem's profile, or NULL if it is not on OSRM. Lists an error, and returns NULL, if there is no such server. */
const char *osrm_profile_of(const Input *input, Errors *errors);

typedef struct OsrmClient OsrmClient;

OsrmClient *osrm_client_new(const char *profile, const Control *control);
void osrm_client_free(OsrmClient *client);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsrmClient, osrm_client_free)
/* Asks for the table between two lists of places, which have semicolons between them. Passing trouble is tried again
 * twice. Returns the answer, which may be OSRM's own error; or NULL and why. Free both with g_free. */
char *osrm_fetch_table(OsrmClient *client, const char *sources, const char *destinations, char **failure);
