/* Runs handlers on the thread pool, a few at a time, and holds the requests that wait for a change. Call it from the
 * event loop only. */
#pragma once

#include <uv.h>

#include "server/http/shares.h"

typedef struct Dispatcher Dispatcher;

/* `answered` is called on the loop, later, for each request that the two functions after it have returned false for. */
Dispatcher *dispatcher_new(uv_loop_t *loop, const char *database_url, void (*answered)(Request *request));
/* Refuses a routed request, before its body is read, if its caller may not send it. */
bool dispatcher_admit(Dispatcher *dispatcher, Request *request);
/* Answers a routed request. */
bool dispatcher_run(Dispatcher *dispatcher, Request *request);

/* Runs again the requests that wait on the topic, or all of them if it is NULL. */
void dispatcher_wake(Dispatcher *dispatcher, const char *topic);
/* See memo_confirm. */
void dispatcher_confirm(Dispatcher *dispatcher);
/* Call a few times a second. It ends the heavy reads whose clients have hung up. */
void dispatcher_sweep(Dispatcher *dispatcher);
/* Ends every wait and heavy read now, and allows no more. */
void dispatcher_drain(Dispatcher *dispatcher);
/* Call after the loop has ended. */
void dispatcher_free(Dispatcher *dispatcher);
