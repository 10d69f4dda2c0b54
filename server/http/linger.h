/* Reads away the rest of a refused body. Closing on it would reset the connection, and a client that sends all before
 * it reads would never see the answer. */
#pragma once

#include <glib.h>
#include <uv.h>

/* Keeps a copy of the socket in `lingering` until the client closes it, or for a while. */
void linger_start(uv_loop_t *loop, GQueue *lingering, int socket);
/* Closes those whose time is up, or all. */
void linger_sweep(GQueue *lingering, gboolean closes_all);
