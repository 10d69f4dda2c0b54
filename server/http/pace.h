/* Closes connections that are too slow. libmicrohttpd's own timeout starts again with each byte, so a client could hold
 * a connection for ever by dripping them. */
#pragma once

#include <glib.h>
#include <microhttpd.h>

/* For MHD_OPTION_NOTIFY_CONNECTION, with a GQueue as its context. */
void pace_track(void *connections, struct MHD_Connection *connection, void **state,
                enum MHD_ConnectionNotificationCode code);
/* From now, the client has the idle timeout and the time that so many bytes take on a slow link. */
void pace_expect(struct MHD_Connection *connection, size_t bytes);
/* Gives it time for so many bytes more. */
void pace_extend(struct MHD_Connection *connection, size_t bytes);
/* It is the client that waits now. */
void pace_pause(struct MHD_Connection *connection);
void pace_close_late(const GQueue *connections);
