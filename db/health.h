/* Questions about the database server itself. */
#pragma once

#include "db/connection.h"

/* It fails the connection unless the server answers and can be written to. `tries_disk` takes a little longer. */
bool health_is_writable(Db *db, bool tries_disk);
/* Whether a pooler lends out the server's sessions for one transaction at a time. */
bool health_shares_sessions(const char *url);
