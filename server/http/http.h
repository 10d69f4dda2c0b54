/* libmicrohttpd, driven from the event loop: it receives requests, passes them on and sends their answers. */
#pragma once

#include <uv.h>

#include "server/http/dispatcher.h"
#include "server/http/route.h"

typedef struct Http Http;

/* In PEM. Both are NULL for plain HTTP. */
typedef struct {
    const char *certificate, *key;
} Tls;

/* Takes over the listening socket. Returns NULL if the library refuses to start. */
Http *http_start(uv_loop_t *loop, int listener, Tls tls, const Route *routes, const char *database_url);
Dispatcher *http_dispatcher(Http *http);
/* Answers the requests under way, then closes every connection and leaves the loop. */
void http_stop(Http *http);
/* Call after the loop has ended. */
void http_free(Http *http);
