/* Puts the daemon's parts together on one event loop. */
#pragma once

#include <uv.h>

#include "server/http/http.h"
#include "server/http/listen_socket.h"

#define NEEDS_A_KEY                                                                                                    \
    "--listen must be a loopback address such as 127.0.0.1 until there is a key; run roundsman keys create"

typedef struct {
    int listener;
    bool is_on_loopback;
    Tls tls;
    const char *database_url; /* NULL for a private PostgreSQL in `data_dir` */
    const char *data_dir;
    int workers, cores;
} DaemonSettings;

/* Serves until SIGTERM or SIGINT. Returns NULL, or why it could not start, to be freed with g_free. */
char *daemon_run(const DaemonSettings *settings, bool *lacks_key);
