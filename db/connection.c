#include "db/connection.h"

#include <libpq-fe.h>
#include <poll.h>
#include <string.h>

#include "db/rows.h"
#include "sql_connection.h"

enum { QUERY_TIMEOUT_S = 60, SCRIPT_TIMEOUT_S = 600, BULKY_BYTES = 16 << 20, LOOK_UP_MS = 200 };
enum { CANCEL_PATIENCE_MS = 1000 };
/* A plan that was made for a small table must not outlast its growth by long. */
enum { PLAN_LIFE_S = 5 };

typedef enum { SESSION_UNKNOWN, SESSION_OWN, SESSION_POOLED } Session;

/* Of the whole process. A connection is judged by when it was made. */
static _Atomic gint64 replaced_before, abandoned_before, disk_failed_at;

struct Db {
    char *url;
    PGconn *connection;
    gint64 connected_at;
    int timeout_s;
    bool is_listening;
    bool is_bloated; /* libpq's buffers never shrink, so a connection that has carried much is replaced */
    Session session;
    bool reuses_plans;
    GHashTable *prepared; /* the names of the session's statements, by their SQL; NULL for one that is not kept */
    gint64 plans_made_at;
    void (*before_commit)(void *context);
    void *commit_context;
    const atomic_bool *is_abandoned; /* may be NULL */
    DbStatus status;
    char *error;
    Arena *arena; /* NULL until it is needed */
};

Db *db_new(const char *url) {
    Db *db = g_new0(Db, 1);
    db->url = g_strdup(url);
    db->timeout_s = QUERY_TIMEOUT_S;
    db->prepared = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    return db;
}

static void disconnect(Db *db) {
    g_clear_pointer(&db->connection, PQfinish);
    db->is_listening = db->is_bloated = db->reuses_plans = false;
    db->session = SESSION_UNKNOWN;
    g_hash_table_remove_all(db->prepared);
}

void db_free(Db *db) {
    if (!db)
        return;
    disconnect(db);
    arena_unref(db->arena);
    g_hash_table_unref(db->prepared);
    g_free(db->url);
    g_free(db->error);
    g_free(db);
}

Arena *db_arena(Db *db) {
    if (!db->arena)
        db->arena = arena_new();
    return db->arena;
}

DbScope db_scope_begin(Db *db) {
    return (DbScope){db, g_steal_pointer(&db->arena)};
}

void db_scope_end(DbScope *scope) {
    arena_unref(scope->db->arena);
    scope->db->arena = scope->outer;
}

DbStatus db_status(const Db *db) {
    return db->status;
}

const char *db_error(const Db *db) {
    return db->error ? db->error : "";
}

void db_fail(Db *db, DbStatus status, const char *message) {
    if (db->status != DB_OK)
        return;
    db->status = status;
    db->error = g_strchomp(g_utf8_make_valid(message, -1));
}

static void lose_connection(Db *db, const char *message) {
    db_fail(db, DB_UNAVAILABLE, message);
    disconnect(db);
}

static void ignore_notice(void *context, const char *message) {
    (void)context;
    (void)message;
}

/* An idle connection has nothing to read unless the server has said goodbye. */
static bool has_gone_away(const Db *db) {
    struct pollfd socket = {PQsocket(db->connection), POLLIN, 0};
    return !db->is_listening && PQtransactionStatus(db->connection) == PQTRANS_IDLE && poll(&socket, 1, 0) != 0;
}

static PGconn *connect_to(const char *url, const char *server) {
    /* The URL may override the settings before it, but not the one after. */
    const char *settings[][2] = {{"connect_timeout", "3"},
                                 {"fallback_application_name", "roundsman"},
                                 {"keepalives_idle", "30"},
                                 {"keepalives_interval", "5"},
                                 {"tcp_user_timeout", "20000"},
                                 {"target_session_attrs", server},
                                 {"dbname", url},
                                 {"client_encoding", "UTF8"}};
    const char *keys[G_N_ELEMENTS(settings) + 1] = {0}, *values[G_N_ELEMENTS(settings) + 1] = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++) {
        keys[i] = settings[i][0];
        values[i] = settings[i][1];
    }
    return PQconnectdbParams(keys, values, true);
}

/* Where no host can be written to, one that can be read still serves the polls. */
static PGconn *connect_to_primary(const char *url) {
    PGconn *first = connect_to(url, NULL);
    if (g_strcmp0(PQparameterStatus(first, "in_hot_standby"), "on") != 0 &&
        g_strcmp0(PQparameterStatus(first, "default_transaction_read_only"), "on") != 0)
        return first;
    PGconn *primary = connect_to(url, "read-write");
    bool is_found = PQstatus(primary) == CONNECTION_OK;
    PQfinish(is_found ? first : primary);
    return is_found ? primary : first;
}

static bool is_abandoned(const Db *db) {
    return db->is_abandoned && *db->is_abandoned;
}

static void *send_cancel(void *cancel) {
    char error[256];
    PQcancel(cancel, error, sizeof error);
    PQfreeCancel(cancel);
    return NULL;
}

/* The server would not notice a closed connection until the statement had ended. PQcancel has no timeout, so it gets a
 * thread of its own; and a pooler passes it on only while the connection is still open. */
static void cancel_statement(Db *db) {
    g_thread_unref(g_thread_new("cancel", send_cancel, PQgetCancel(db->connection)));
    poll(&(struct pollfd){PQsocket(db->connection), POLLIN, 0}, 1, CANCEL_PATIENCE_MS);
    lose_connection(db, "the work was abandoned");
}

static bool ensure_connected(Db *db) {
    if (is_abandoned(db))
        db_fail(db, DB_UNAVAILABLE, "the work was abandoned");
    if (db->status != DB_OK)
        return false;
    if (db->connection && (has_gone_away(db) ||
                           (db->connected_at < replaced_before && PQtransactionStatus(db->connection) == PQTRANS_IDLE)))
        disconnect(db);
    if (db->connection)
        return true;
    db->connection = connect_to_primary(db->url);
    db->connected_at = g_get_monotonic_time();
    if (PQstatus(db->connection) != CONNECTION_OK || PQsetnonblocking(db->connection, true) != 0) {
        lose_connection(db, PQerrorMessage(db->connection));
        return false;
    }
    PQsetNoticeProcessor(db->connection, ignore_notice, NULL);
    return true;
}

/* The timeout is kept on this side, so that it holds when the server hangs, and through a connection pooler. */
static bool await_answer(Db *db, gint64 deadline) {
    for (;;) {
        int unsent = PQflush(db->connection);
        if (unsent == 0 && !PQisBusy(db->connection))
            return true;
        struct pollfd socket = {PQsocket(db->connection), unsent ? POLLIN | POLLOUT : POLLIN, 0};
        int ready = unsent < 0 ? 1 : poll(&socket, 1, LOOK_UP_MS);
        if (ready <= 0 && is_abandoned(db)) {
            cancel_statement(db);
            return false;
        }
        if (ready <= 0 && (g_get_monotonic_time() > deadline || db->connected_at < abandoned_before)) {
            lose_connection(db, "the database did not answer in time");
            return false;
        }
        if (unsent < 0 || !PQconsumeInput(db->connection)) {
            lose_connection(db, PQerrorMessage(db->connection));
            return false;
        }
    }
}

/* Lost connections, read-only standbys, deadlocks, exhausted resources, shutdowns and system errors. */
static bool is_passing_trouble(const char *sql_state) {
    static const char *const classes[] = {"08", "25", "40", "53", "57", "58"};
    for (size_t i = 0; i < G_N_ELEMENTS(classes) && sql_state; i++)
        if (g_str_has_prefix(sql_state, classes[i]))
            return true;
    return !sql_state;
}

static void note_refusal(Db *db, const Rows *result) {
    const char *sql_state = PQresultErrorField(result, PG_DIAG_SQLSTATE);
    if (g_strcmp0(sql_state, "53100") == 0 || g_strcmp0(sql_state, "58030") == 0)
        disk_failed_at = g_get_monotonic_time();
    db_fail(db, is_passing_trouble(sql_state) ? DB_UNAVAILABLE : DB_BROKEN, PQresultErrorMessage(result));
}

static Rows *collect_result(Db *db, bool was_sent, int timeout_s) {
    if (!was_sent)
        lose_connection(db, PQerrorMessage(db->connection));
    gint64 deadline = g_get_monotonic_time() + (gint64)timeout_s * G_USEC_PER_SEC;
    g_autoptr(Rows) last = NULL;
    while (db->connection && db->status != DB_UNAVAILABLE && await_answer(db, deadline)) {
        g_autoptr(Rows) next = PQgetResult(db->connection);
        /* In a pipeline, NULL ends only one statement's results. */
        if (!next && PQpipelineStatus(db->connection) != PQ_PIPELINE_OFF && PQstatus(db->connection) == CONNECTION_OK)
            continue;
        if (!next || PQresultStatus(next) == PGRES_PIPELINE_SYNC)
            break;
        if (PQresultStatus(next) == PGRES_FATAL_ERROR)
            note_refusal(db, next);
        db->is_bloated |= PQresultMemorySize(next) > BULKY_BYTES;
        PQclear(last);
        last = g_steal_pointer(&next);
    }
    if (db->connection && !PQexitPipelineMode(db->connection))
        lose_connection(db, PQerrorMessage(db->connection));
    if (db->status == DB_UNAVAILABLE || (db->is_bloated && PQtransactionStatus(db->connection) == PQTRANS_IDLE))
        disconnect(db);
    return db->status == DB_OK ? g_steal_pointer(&last) : NULL;
}

/* Such a condition falls away when the statement is planned with its values. One plan for all could use no index. */
static bool has_optional_condition(const char *sql) {
    return g_regex_match_simple("\\$\\d+(::\\w+)? IS (NOT )?NULL|NOT \\$\\d", sql, 0, 0);
}

static void prepare(Db *db, const char *sql) {
    if (!db->reuses_plans || g_hash_table_contains(db->prepared, sql))
        return;
    if (has_optional_condition(sql)) {
        g_hash_table_insert(db->prepared, g_strdup(sql), NULL);
        return;
    }
    g_autofree char *name = g_strdup_printf("s%u", g_hash_table_size(db->prepared));
    rows_free(collect_result(db, PQsendPrepare(db->connection, name, sql, 0, NULL), db->timeout_s));
    if (db->status == DB_OK && db->connection)
        g_hash_table_insert(db->prepared, g_strdup(sql), g_steal_pointer(&name));
}

static bool send_statement(Db *db, Statement statement) {
    const char *name = db->reuses_plans ? g_hash_table_lookup(db->prepared, statement.sql) : NULL;
    if (name)
        return PQsendQueryPrepared(db->connection, name, statement.count, statement.parameters, NULL, NULL, 0);
    return PQsendQueryParams(db->connection, statement.sql, statement.count, NULL, statement.parameters, NULL, NULL, 0);
}

Rows *db_query(Db *db, Statement statement) {
    if (!ensure_connected(db))
        return NULL;
    prepare(db, statement.sql);
    if (db->status != DB_OK)
        return NULL;
    for (int i = 0; i < statement.count; i++)
        db->is_bloated |= statement.parameters[i] && strlen(statement.parameters[i]) > BULKY_BYTES;
    if (PQtransactionStatus(db->connection) != PQTRANS_IDLE)
        return collect_result(db, send_statement(db, statement), db->timeout_s);
    /* A pooler lends sessions as others have left them. The two statements are one transaction, and one round trip. */
    return collect_result(db,
                          PQenterPipelineMode(db->connection) && send_statement(db, SQL_OWN_SETTINGS()) &&
                              send_statement(db, statement) && PQpipelineSync(db->connection),
                          db->timeout_s);
}

Rows *db_select(Db *db, Statement statement) {
    return arena_adopt(db_arena(db), db_query(db, statement), (GDestroyNotify)rows_free);
}

int db_execute(Db *db, Statement statement) {
    g_autoptr(Rows) rows = db_query(db, statement);
    return rows ? (int)g_ascii_strtoll(PQcmdTuples(rows), NULL, 10) : 0;
}

char *db_value(Db *db, Statement statement) {
    g_autoptr(Rows) rows = db_query(db, statement);
    return g_strdup(rows_text(rows, 0, 0));
}

static void run_script(Db *db, const char *sql, int timeout_s) {
    if (ensure_connected(db))
        rows_free(collect_result(db, PQsendQuery(db->connection, sql), timeout_s));
}

void db_script(Db *db, const char *sql) {
    run_script(db, sql, SCRIPT_TIMEOUT_S);
}

bool db_ping(Db *db) {
    run_script(db, "", db->timeout_s);
    return db->status == DB_OK;
}

/* A pooler gives its clients process ids of its own making. */
static void find_session(Db *db) {
    g_autoptr(Rows) rows = db_query(db, SQL_SERVER_PROCESS());
    if (rows)
        db->session = rows_integer(rows, 0, 0) == PQbackendPID(db->connection) ? SESSION_OWN : SESSION_POOLED;
}

void db_reuse_plans(Db *db) {
    if (ensure_connected(db) && db->session == SESSION_UNKNOWN)
        find_session(db);
    gint64 now = g_get_monotonic_time();
    if (db->session == SESSION_OWN && now - db->plans_made_at > (gint64)PLAN_LIFE_S * G_USEC_PER_SEC) {
        run_script(db, SQL_DISCARD_PLANS().sql, db->timeout_s);
        db->plans_made_at = now;
    }
    db->reuses_plans = db->session == SESSION_OWN;
}

void db_begin(Db *db) {
    run_script(db, SQL_BEGIN().sql, db->timeout_s);
}

void db_begin_reading(Db *db) {
    run_script(db, SQL_BEGIN_READING().sql, db->timeout_s);
}

void db_before_commit(Db *db, void (*action)(void *context), void *context) {
    db->before_commit = action;
    db->commit_context = context;
}

bool db_commit(Db *db) {
    if (db->before_commit)
        db->before_commit(db->commit_context);
    db->before_commit = NULL;
    run_script(db, SQL_COMMIT().sql, db->timeout_s);
    return db->status == DB_OK;
}

void db_rollback(Db *db) {
    if (db->connection && PQtransactionStatus(db->connection) != PQTRANS_IDLE)
        run_script(db, SQL_ROLLBACK().sql, db->timeout_s);
}

static void forget_failure(Db *db) {
    db->status = DB_OK;
    g_clear_pointer(&db->error, g_free);
}

void db_reset(Db *db) {
    db->is_abandoned = NULL;
    /* Another daemon's migration may have changed what a kept statement returns. */
    if (db->reuses_plans && db->status == DB_BROKEN)
        disconnect(db);
    db->reuses_plans = false;
    db->before_commit = NULL;
    /* A pooler may have lent this connection a server on which another listens. */
    for (PGnotify *notice; !db->is_listening && (notice = PQnotifies(db->connection));)
        PQfreemem(notice);
    forget_failure(db);
    db_rollback(db);
    forget_failure(db);
    g_clear_pointer(&db->arena, arena_unref);
}

void db_end_when(Db *db, const atomic_bool *is_abandoned) {
    db->is_abandoned = is_abandoned;
}

void db_set_timeout(Db *db, int seconds) {
    db->timeout_s = seconds;
}

void db_disconnect(Db *db) {
    disconnect(db);
}

void db_replace_connections(bool abandons_work) {
    replaced_before = g_get_monotonic_time();
    if (abandons_work)
        abandoned_before = replaced_before;
}

gint64 db_disk_failed_at(void) {
    return disk_failed_at;
}

void db_idle(Db *db, int wake_fd, int timeout_ms) {
    poll((struct pollfd[]){{wake_fd, POLLIN, 0}, {PQsocket(db->connection), POLLIN, 0}}, 2, timeout_ms);
}

void db_notify(Db *db, const char *topic) {
    db_execute(db, SQL_NOTIFY(topic));
}

void db_await_topics(Db *db, int wake_fd, int timeout_ms, void (*receive)(void *context, const char *topic),
                     void *context) {
    if (!db->is_listening) {
        run_script(db, SQL_LISTEN().sql, db->timeout_s);
        db->is_listening = db->status == DB_OK;
        if (db->is_listening)
            receive(context, NULL);
    }
    /* One that came in with a query's answer is no longer on the socket. */
    PGnotify *notice = PQnotifies(db->connection);
    struct pollfd sources[] = {{wake_fd, POLLIN, 0}, {db->is_listening ? PQsocket(db->connection) : -1, POLLIN, 0}};
    if (!notice && poll(sources, 2, timeout_ms) > 0 && sources[1].revents && !PQconsumeInput(db->connection))
        lose_connection(db, PQerrorMessage(db->connection));
    for (notice = notice ? notice : PQnotifies(db->connection); notice; notice = PQnotifies(db->connection)) {
        receive(context, notice->extra);
        PQfreemem(notice);
    }
}

char **db_url_environment(const char *url) {
    g_autofree char *whole = strchr(url, '=') || strstr(url, "://") ? g_strdup(url) : g_strconcat("dbname=", url, NULL);
    PQconninfoOption *options = PQconninfoParse(whole, NULL);
    char **environment = options ? g_get_environ() : NULL;
    for (const PQconninfoOption *option = options; option && option->keyword; option++)
        if (option->val && option->envvar)
            environment = g_environ_setenv(environment, option->envvar, option->val, true);
    PQconninfoFree(options);
    return environment;
}

char *db_url_in_words(const char *url) {
    g_auto(GStrv) settings = db_url_environment(url);
    const char *name = g_environ_getenv(settings, "PGDATABASE"), *host = g_environ_getenv(settings, "PGHOST"),
               *port = g_environ_getenv(settings, "PGPORT");
    return g_strdup_printf("the database %s at %s%s%s", name ? name : "of its user's name",
                           host ? host : "the usual socket", port ? ", port " : "", port ? port : "");
}
