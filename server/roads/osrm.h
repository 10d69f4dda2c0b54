/* The OSRM servers that the operator has named, and requests to their table service. */
#pragma once

#include "api/problem/problem_reader.h"
#include "solver/base/control.h"

/* Call these before any thread starts. The first returns false if libcurl cannot start. */
bool osrm_add_server(const char *profile, const char *url);
void osrm_set_limits(int table_size, int timeout_s);
int osrm_table_size(void);
/* The problem's profile, or NULL if it is not on OSRM. Lists an error, and returns NULL, if there is no such server. */
const char *osrm_profile_of(const Input *input, Errors *errors);

typedef struct OsrmClient OsrmClient;

OsrmClient *osrm_client_new(const char *profile, const Control *control);
void osrm_client_free(OsrmClient *client);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(OsrmClient, osrm_client_free)
/* Asks for the table between two lists of places, which have semicolons between them. Passing trouble is tried again
 * twice, until the control's deadline. Returns the answer, which may be OSRM's own error; or NULL and why. Free both
 * with g_free. */
char *osrm_fetch_table(OsrmClient *client, const char *sources, const char *destinations, char **failure);
