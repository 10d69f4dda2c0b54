/* Listens to PostgreSQL on a thread of its own, and hands each notified topic to the event loop. It also watches for
 * publications, whose topic is their area's name, and for changes of keys, whose topic is NULL. */
#pragma once

#include <uv.h>

/* Follows the news of each watch. No name or id can be this, as it is not UTF-8. */
#define TOPIC_UP_TO_DATE "\xff"

typedef struct Notifications Notifications;

/* `receive` runs on the loop. A NULL topic means that any may have been missed. */
Notifications *notifications_start(uv_loop_t *loop, const char *database_url,
                                   void (*receive)(void *context, const char *topic), void *context);
/* Also frees it. */
void notifications_stop(Notifications *notifications);
