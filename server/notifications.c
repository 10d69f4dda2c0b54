#include "server/notifications.h"

#include <stdatomic.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "db/connection.h"

struct Notifications {
    Db *db;
    void (*receive)(void *context, const char *topic);
    void *context;
    GAsyncQueue *topics; /* an empty one stands for NULL */
    uv_async_t arrived;
    uv_thread_t thread;
    int wake_fd;
    atomic_bool is_stopping;
};

static void enqueue(void *context, const char *topic) {
    Notifications *notifications = context;
    g_async_queue_push(notifications->topics, g_strdup(topic ? topic : ""));
    uv_async_send(&notifications->arrived);
}

static void listen_until_stopped(void *context) {
    Notifications *notifications = context;
    while (!notifications->is_stopping) {
        /* The wait is also the pause between attempts to connect, so it has jitter. */
        db_await_topics(notifications->db, notifications->wake_fd, g_random_int_range(500, 1500), enqueue,
                        notifications);
        db_reset(notifications->db);
    }
}

static void deliver(uv_async_t *arrived) {
    Notifications *notifications = arrived->data;
    for (char *topic; (topic = g_async_queue_try_pop(notifications->topics)); g_free(topic))
        notifications->receive(notifications->context, topic[0] ? topic : NULL);
}

Notifications *notifications_start(uv_loop_t *loop, const char *database_url,
                                   void (*receive)(void *context, const char *topic), void *context) {
    Notifications *notifications = g_new0(Notifications, 1);
    *notifications = (Notifications){.db = db_new(database_url),
                                     .receive = receive,
                                     .context = context,
                                     .topics = g_async_queue_new_full(g_free),
                                     .wake_fd = eventfd(0, EFD_CLOEXEC)};
    uv_async_init(loop, &notifications->arrived, deliver);
    notifications->arrived.data = notifications;
    uv_thread_create(&notifications->thread, listen_until_stopped, notifications);
    return notifications;
}

static void free_notifications(uv_handle_t *arrived) {
    Notifications *notifications = arrived->data;
    db_free(notifications->db);
    g_async_queue_unref(notifications->topics);
    close(notifications->wake_fd);
    g_free(notifications);
}

void notifications_stop(Notifications *notifications) {
    notifications->is_stopping = true;
    eventfd_write(notifications->wake_fd, 1);
    uv_thread_join(&notifications->thread);
    uv_close((uv_handle_t *)&notifications->arrived, free_notifications);
}
