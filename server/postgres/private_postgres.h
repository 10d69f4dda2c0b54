/* A PostgreSQL of the daemon's own, in its data directory, reached by a Unix socket only. */
#pragma once

#include <glib.h>
#include <uv.h>

typedef struct PrivatePostgres PrivatePostgres;

/* Creates the database if need be and returns once it answers. While `loop` runs, it is restarted if it dies.
 * On failure returns NULL and sets `error`, to be freed with g_free. */
PrivatePostgres *private_postgres_start(uv_loop_t *loop, const char *data_dir, char **error);
const char *private_postgres_url(const PrivatePostgres *postgres);
/* Shuts it down, waits for that, and frees it. Call when the loop has nothing else to do. */
void private_postgres_stop(PrivatePostgres *postgres);
/* The URL of the one that a daemon runs there, good until this process ends; or NULL. Free it with g_free. */
char *private_postgres_join(const char *data_dir);
