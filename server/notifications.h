/* Listens to PostgreSQL on a thread of its own, and hands each notified topic to the event loop. */
#pragma once

#include <uv.h>

typedef struct Notifications Notifications;

/* `receive` runs on the loop. A NULL topic means that any may have been missed. */
Notifications *notifications_start(uv_loop_t *loop, const char *database_url,
                                   void (*receive)(void *context, const char *topic), void *context);
/* Also frees it. */
void notifications_stop(Notifications *notifications);
