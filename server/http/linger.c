#include "server/http/linger.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

enum { MOST_LINGERING = 200, QUIET_S = 5, LONGEST_S = 60 };

typedef struct {
    uv_poll_t poll;
    GList link;
    GQueue *lingering;
    int socket;
    gint64 started_at, heard_at;
} Lingerer;

static void free_lingerer(uv_handle_t *poll) {
    close(((Lingerer *)poll->data)->socket);
    g_free(poll->data);
}

static void end(Lingerer *lingerer) {
    g_queue_unlink(lingerer->lingering, &lingerer->link);
    uv_close((uv_handle_t *)&lingerer->poll, free_lingerer);
}

static void on_readable(uv_poll_t *poll, int status, G_GNUC_UNUSED int events) {
    Lingerer *lingerer = poll->data;
    char discarded[65536];
    ssize_t count = status < 0 ? 0 : recv(lingerer->socket, discarded, sizeof discarded, MSG_DONTWAIT);
    lingerer->heard_at = g_get_monotonic_time();
    if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR))
        end(lingerer);
}

void linger_start(uv_loop_t *loop, GQueue *lingering, int socket) {
    if (lingering->length >= MOST_LINGERING)
        end(lingering->head->data);
    Lingerer *lingerer = g_new0(Lingerer, 1);
    lingerer->socket = fcntl(socket, F_DUPFD_CLOEXEC, 0);
    if (lingerer->socket < 0 || uv_poll_init(loop, &lingerer->poll, lingerer->socket) != 0) {
        if (lingerer->socket >= 0)
            close(lingerer->socket);
        g_free(lingerer);
        return;
    }
    lingerer->lingering = lingering;
    lingerer->started_at = lingerer->heard_at = g_get_monotonic_time();
    lingerer->poll.data = lingerer->link.data = lingerer;
    g_queue_push_tail_link(lingering, &lingerer->link);
    uv_poll_start(&lingerer->poll, UV_READABLE, on_readable);
}

void linger_sweep(GQueue *lingering, gboolean closes_all) {
    gint64 now = g_get_monotonic_time();
    for (GList *link = lingering->head, *next; link; link = next) {
        Lingerer *lingerer = link->data;
        next = link->next;
        if (closes_all || now - lingerer->heard_at > (gint64)QUIET_S * G_USEC_PER_SEC ||
            now - lingerer->started_at > (gint64)LONGEST_S * G_USEC_PER_SEC)
            end(lingerer);
    }
}
