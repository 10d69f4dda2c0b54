#include "server/postgres/notifications.h"

#include <stdatomic.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "db/watch.h"

enum { WATCH_MS = 400 };

struct Notifications {
    Db *db;
    void (*receive)(void *context, const char *topic);
    void *context;
    GAsyncQueue *topics; /* an empty one stands for NULL */
    uv_async_t arrived;
    uv_thread_t thread;
    int wake_fd;
    atomic_bool is_stopping;
    GHashTable *versions; /* as last watched */
    gint64 watch_at;
};

static void enqueue(void *context, const char *topic) {
    Notifications *notifications = context;
    g_async_queue_push(notifications->topics, g_strdup(topic ? topic : ""));
    uv_async_send(&notifications->arrived);
}

static void on_notice(void *context, const char *topic) {
    Notifications *notifications = context;
    if (g_strcmp0(topic, TOPIC_WATCH) == 0)
        notifications->watch_at = 0;
    else
        enqueue(notifications, topic);
}

static void watch(Notifications *notifications) {
    notifications->watch_at = g_get_monotonic_time() + (gint64)WATCH_MS * 1000;
    WatchList list = watch_versions(notifications->db);
    ARRAY_EACH (watched, list) {
        if (g_strcmp0(g_hash_table_lookup(notifications->versions, watched->name), watched->version) == 0)
            continue;
        g_hash_table_insert(notifications->versions, g_strdup(watched->name), g_strdup(watched->version));
        enqueue(notifications, watched->name);
    }
    if (db_status(notifications->db) == DB_OK)
        enqueue(notifications, TOPIC_UP_TO_DATE);
}

static void listen_until_stopped(void *context) {
    Notifications *notifications = context;
    for (int wait_ms = 0; !notifications->is_stopping;) {
        db_await_topics(notifications->db, notifications->wake_fd, wait_ms, on_notice, notifications);
        if (g_get_monotonic_time() >= notifications->watch_at)
            watch(notifications);
        db_reset(notifications->db);
        /* The wait is also the pause between attempts to connect, so it has jitter. */
        wait_ms = g_random_int_range(WATCH_MS, WATCH_MS + 200);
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
                                     .versions = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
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
    g_hash_table_unref(notifications->versions);
    close(notifications->wake_fd);
    g_free(notifications);
}

void notifications_stop(Notifications *notifications) {
    notifications->is_stopping = true;
    eventfd_write(notifications->wake_fd, 1);
    uv_thread_join(&notifications->thread);
    uv_close((uv_handle_t *)&notifications->arrived, free_notifications);
}
