#include "server/postgres/sentinel.h"

#include "db/health.h"
#include "server/log.h"
#include <stdatomic.h>
#include <sys/eventfd.h>
#include <unistd.h>

enum { PAUSE_MS = 400, DISK_PAUSE_S = 3, DISK_DOUBT_S = 5 };
/* After the first a probe says "not ready", and after the second all connections are given up. */
enum { QUIET_MS = 2500, SILENT_S = 6 };

static struct {
    Db *db;
    GThread *thread;
    int wake_fd;
    atomic_bool is_stopping;
    const char *_Atomic trouble;
    _Atomic gint64 heard_at;
    gint64 disk_tried_at;
} sentinel;

static bool is_within(gint64 moment, int seconds) {
    return moment > 0 && g_get_monotonic_time() - moment < (gint64)seconds * G_USEC_PER_SEC;
}

static const char *examine(Db *db) {
    gint64 started_at = g_get_monotonic_time();
    bool answers = db_ping(db), tries_disk = !is_within(sentinel.disk_tried_at, DISK_PAUSE_S);
    sentinel.disk_tried_at = tries_disk ? started_at : sentinel.disk_tried_at;
    if (health_is_writable(db, tries_disk) && is_within(db_disk_failed_at(), DISK_DOUBT_S))
        db_fail(db, DB_UNAVAILABLE, "its disk is full or failing");
    if (db_status(db) == DB_OK)
        return NULL;
    bool is_silent = !is_within(started_at, SILENT_S);
    if (is_silent)
        db_replace_connections(true);
    return answers && !is_silent ? "The database cannot be written to. It may be a standby, or its disk may be full."
                                 : "The database does not answer.";
}

static void *keep_watch(G_GNUC_UNUSED void *context) {
    for (Db *db = sentinel.db; !sentinel.is_stopping; db_idle(db, sentinel.wake_fd, PAUSE_MS)) {
        const char *trouble = examine(db);
        if (trouble != sentinel.trouble) {
            log_message(trouble ? "error" : "info", "database", "%s%s%s", trouble ? trouble : "it is back",
                        trouble ? " " : "", db_error(db));
            db_replace_connections(false);
        }
        sentinel.trouble = trouble;
        sentinel.heard_at = g_get_monotonic_time();
        /* The next connection may find a new primary. */
        if (trouble)
            db_disconnect(db);
        db_reset(db);
    }
    return NULL;
}

void sentinel_start(const char *database_url) {
    sentinel.db = db_new(database_url);
    db_set_timeout(sentinel.db, SILENT_S);
    sentinel.wake_fd = eventfd(0, EFD_CLOEXEC);
    sentinel.heard_at = g_get_monotonic_time();
    sentinel.thread = g_thread_new("sentinel", keep_watch, NULL);
}

void sentinel_stop(void) {
    sentinel.is_stopping = true;
    eventfd_write(sentinel.wake_fd, 1);
    g_thread_join(sentinel.thread);
    close(sentinel.wake_fd);
    db_free(sentinel.db);
}

const char *sentinel_trouble(void) {
    const char *trouble = sentinel.trouble;
    return trouble || g_get_monotonic_time() - sentinel.heard_at < (gint64)QUIET_MS * 1000
               ? trouble
               : "The database has gone silent.";
}
