#include "server/http/pace.h"

#include <sys/socket.h>

#include "server/http/limits.h"

enum { SLOWEST_BYTES_A_SECOND = 16384 };

typedef struct {
    GList link;
    int socket;
    gint64 deadline;
} Pace;

static gint64 time_for(size_t bytes) {
    return (gint64)bytes * G_USEC_PER_SEC / SLOWEST_BYTES_A_SECOND;
}

static gint64 deadline_for(size_t bytes) {
    return g_get_monotonic_time() + (gint64)limits.idle_timeout_s * G_USEC_PER_SEC + time_for(bytes);
}

void pace_track(void *connections, struct MHD_Connection *connection, void **state,
                enum MHD_ConnectionNotificationCode code) {
    Pace *pace = *state;
    if (code == MHD_CONNECTION_NOTIFY_STARTED) {
        *state = pace = g_new(Pace, 1);
        *pace = (Pace){{.data = pace},
                       MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd,
                       deadline_for(0)};
        g_queue_push_tail_link(connections, &pace->link);
    } else if (pace) {
        g_queue_unlink(connections, &pace->link);
        g_clear_pointer(state, g_free);
    }
}

static Pace *pace_of(struct MHD_Connection *connection) {
    return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
}

void pace_expect(struct MHD_Connection *connection, size_t bytes) {
    pace_of(connection)->deadline = deadline_for(bytes);
}

void pace_extend(struct MHD_Connection *connection, size_t bytes) {
    pace_of(connection)->deadline += time_for(bytes);
}

void pace_pause(struct MHD_Connection *connection) {
    pace_of(connection)->deadline = G_MAXINT64;
}

void pace_close_late(const GQueue *connections) {
    gint64 now = g_get_monotonic_time();
    for (const GList *link = connections->head; link; link = link->next)
        if (((Pace *)link->data)->deadline < now)
            shutdown(((Pace *)link->data)->socket, SHUT_RDWR);
}
