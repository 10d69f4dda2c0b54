/* Puts the daemon's parts together on one event loop. */
#pragma once

#include <uv.h>

#include "server/listen_socket.h"

typedef struct {
    int listener;
    const char *database_url; /* NULL for a private PostgreSQL in `data_dir` */
    const char *data_dir;
    int workers, cores;
} DaemonSettings;

/* Serves until SIGTERM or SIGINT. Returns NULL, or why it could not start, to be freed with g_free. */
char *daemon_run(const DaemonSettings *settings);
