#include "server/daemon.h"

#include <malloc.h>
#include <signal.h>
#include <string.h>

#include "api/json/json_scan.h"
#include "db/jobs.h"
#include "db/keys.h"
#include "db/migrate.h"
#include "server/http/access.h"
#include "server/http/http.h"
#include "server/jobs/chores.h"
#include "server/jobs/workers.h"
#include "server/log.h"
#include "server/postgres/notifications.h"
#include "server/postgres/private_postgres.h"
#include "server/postgres/sentinel.h"
#include "server/routes.h"
#include "server/webhooks/sender.h"

enum { LARGEST_TREE_MB = 400, MALLOC_ARENAS = 2, OWN_MAPPING_BYTES = 4 << 20 };

typedef struct {
    uv_loop_t loop;
    uv_signal_t signals[2];
    bool is_stopping, lacks_key;
    Http *http;
    Workers *workers;
    Chores *chores[CHORE_KIND_COUNT];
    Sender *sender;
    Notifications *notifications;
} Daemon;

static void on_topic(void *context, const char *topic) {
    Daemon *daemon = context;
    if (g_strcmp0(topic, TOPIC_UP_TO_DATE) == 0) {
        dispatcher_confirm(http_dispatcher(daemon->http));
        return;
    }
    if (!topic || strcmp(topic, TOPIC_QUEUE) == 0)
        workers_wake(daemon->workers);
    dispatcher_wake(http_dispatcher(daemon->http), topic);
}

static void on_signal(uv_signal_t *handle, int signal_number) {
    Daemon *daemon = handle->data;
    if (daemon->is_stopping)
        return;
    daemon->is_stopping = true;
    log_message("info", "stopping", "%s", g_strsignal(signal_number));
    if (!daemon->http)
        return;
    workers_stop(daemon->workers);
    for (ChoreKind kind = 0; kind < CHORE_KIND_COUNT; kind++)
        chores_stop(daemon->chores[kind]);
    sender_stop(daemon->sender);
    http_stop(daemon->http);
    notifications_stop(daemon->notifications);
}

/* Done before anything starts, so that an early signal still shuts the private database down. */
static void catch_signals(Daemon *daemon) {
    (void)signal(SIGPIPE, SIG_IGN);
    for (int i = 0; i < 2; i++) {
        uv_signal_init(&daemon->loop, &daemon->signals[i]);
        daemon->signals[i].data = daemon;
        uv_signal_start(&daemon->signals[i], on_signal, i == 0 ? SIGTERM : SIGINT);
        uv_unref((uv_handle_t *)&daemon->signals[i]);
    }
}

static char *prepare_database(const DaemonSettings *settings, const char *url, bool *lacks_key) {
    g_autoptr(Db) db = db_new(url);
    db_migrate(db);
    bool is_keyless = keys_find(db, "").is_keyless;
    if (db_status(db) != DB_OK)
        return g_strconcat("cannot use the database: ", db_error(db), NULL);
    *lacks_key = !settings->is_on_loopback && is_keyless;
    return *lacks_key ? g_strdup(NEEDS_A_KEY) : NULL;
}

static char *serve(Daemon *daemon, const DaemonSettings *settings, const char *url) {
    char *error = prepare_database(settings, url, &daemon->lacks_key);
    if (error || daemon->is_stopping)
        return error;
    g_autofree char *address = listen_socket_url(settings->listener, settings->tls.key != NULL);
    access_allow_keyless(settings->is_on_loopback);
    if (!(daemon->http = http_start(&daemon->loop, settings->listener, settings->tls, ROUTES, url)))
        return g_strdup(settings->tls.key
                            ? "cannot start TLS; check that --tls-cert and --tls-key are a matching pair in PEM"
                            : "cannot start the HTTP server");
    if (!settings->is_on_loopback && !settings->tls.key)
        log_message("warning", "access",
                    "keys travel in clear text; give --tls-cert and --tls-key, unless a proxy adds TLS");
    sentinel_start(url);
    daemon->workers = workers_start(&daemon->loop, url, settings->workers, settings->cores);
    for (ChoreKind kind = 0; kind < CHORE_KIND_COUNT; kind++)
        daemon->chores[kind] = chores_start(&daemon->loop, url, kind);
    daemon->sender = sender_start(url);
    daemon->notifications = notifications_start(&daemon->loop, url, on_topic, daemon);
    GString *line = log_begin("info", "listening");
    put_string(line, "url", address);
    put_integer(line, "workers", settings->workers);
    log_end(line);
    uv_run(&daemon->loop, UV_RUN_DEFAULT);
    sender_free(daemon->sender);
    sentinel_stop();
    workers_free(daemon->workers);
    for (ChoreKind kind = 0; kind < CHORE_KIND_COUNT; kind++)
        chores_free(daemon->chores[kind]);
    http_free(daemon->http);
    return NULL;
}

char *daemon_run(const DaemonSettings *settings, bool *lacks_key) {
    json_scan_limit_tree(LARGEST_TREE_MB);
    /* Otherwise each thread keeps the most memory that any of its requests ever took. */
    mallopt(M_ARENA_MAX, MALLOC_ARENAS);
    mallopt(M_MMAP_THRESHOLD, OWN_MAPPING_BYTES);
    /* Each kind of work is capped at its share of the pool, so solves never hold a thread that a request needs. */
    g_autofree char *pool_size = g_strdup_printf("%d", settings->workers + 2 + CHORE_KIND_COUNT + REQUEST_THREADS);
    g_setenv("UV_THREADPOOL_SIZE", pool_size, true);
    Daemon daemon = {0};
    uv_loop_init(&daemon.loop);
    catch_signals(&daemon);
    char *error = NULL;
    if (settings->database_url) {
        error = serve(&daemon, settings, settings->database_url);
    } else {
        PrivatePostgres *postgres = private_postgres_start(&daemon.loop, settings->data_dir, &error);
        if (postgres) {
            error = serve(&daemon, settings, private_postgres_url(postgres));
            private_postgres_stop(postgres);
        }
    }
    for (int i = 0; i < 2; i++)
        uv_close((uv_handle_t *)&daemon.signals[i], NULL);
    uv_run(&daemon.loop, UV_RUN_DEFAULT);
    uv_loop_close(&daemon.loop);
    *lacks_key = daemon.lacks_key;
    return error;
}
