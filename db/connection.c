#include "db/connection.h"

#include <errno.h>
#include <inttypes.h>
#include <libpq-fe.h>
#include <poll.h>
#include <string.h>

#include "sql_connection.h"

enum { QUERY_TIMEOUT_S = 60, SCRIPT_TIMEOUT_S = 600, BULKY_BYTES = 16 << 20 };

struct Db {
    char *url;
    PGconn *connection;
    bool is_listening;
    bool is_bloated; /* libpq's buffers never shrink, so a connection that has carried much is replaced */
    void (*before_commit)(void *context);
    void *commit_context;
    DbStatus status;
    char *error;
};

Db *db_new(const char *url) {
    Db *db = g_new0(Db, 1);
    db->url = g_strdup(url);
    return db;
}

static void disconnect(Db *db) {
    g_clear_pointer(&db->connection, PQfinish);
    db->is_listening = db->is_bloated = false;
}

void db_free(Db *db) {
    if (!db)
        return;
    disconnect(db);
    g_free(db->url);
    g_free(db->error);
    g_free(db);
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

static bool ensure_connected(Db *db) {
    if (db->status != DB_OK)
        return false;
    if (db->connection && has_gone_away(db))
        disconnect(db);
    if (db->connection)
        return true;
    /* The URL may override the settings before it, but not the one after. */
    const char *keys[] = {"connect_timeout", "fallback_application_name", "keepalives_idle",
                          "dbname",          "client_encoding",           NULL};
    const char *values[] = {"5", "roundsman", "30", db->url, "UTF8", NULL};
    db->connection = PQconnectdbParams(keys, values, true);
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
        gint64 left_ms = (deadline - g_get_monotonic_time()) / 1000;
        int ready = unsent < 0 ? 1 : poll(&socket, 1, (int)MAX(left_ms, 0));
        if (ready == 0 || (ready < 0 && errno != EINTR)) {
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

static Rows *collect_result(Db *db, bool was_sent, int timeout_s) {
    if (!was_sent)
        lose_connection(db, PQerrorMessage(db->connection));
    gint64 deadline = g_get_monotonic_time() + (gint64)timeout_s * G_USEC_PER_SEC;
    g_autoptr(Rows) last = NULL;
    for (Rows *next; db->connection && await_answer(db, deadline) && (next = PQgetResult(db->connection));) {
        if (PQresultStatus(next) == PGRES_FATAL_ERROR)
            db_fail(db, is_passing_trouble(PQresultErrorField(next, PG_DIAG_SQLSTATE)) ? DB_UNAVAILABLE : DB_BROKEN,
                    PQresultErrorMessage(next));
        db->is_bloated |= PQresultMemorySize(next) > BULKY_BYTES;
        PQclear(last);
        last = next;
    }
    if (db->status == DB_UNAVAILABLE || (db->is_bloated && PQtransactionStatus(db->connection) == PQTRANS_IDLE))
        disconnect(db);
    return db->status == DB_OK ? g_steal_pointer(&last) : NULL;
}

Rows *db_query(Db *db, Statement statement) {
    if (!ensure_connected(db))
        return NULL;
    for (int i = 0; i < statement.count; i++)
        db->is_bloated |= statement.parameters[i] && strlen(statement.parameters[i]) > BULKY_BYTES;
    return collect_result(
        db,
        PQsendQueryParams(db->connection, statement.sql, statement.count, NULL, statement.parameters, NULL, NULL, 0),
        QUERY_TIMEOUT_S);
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

void db_begin(Db *db) {
    run_script(db, SQL_BEGIN().sql, QUERY_TIMEOUT_S);
}

void db_begin_reading(Db *db) {
    run_script(db, SQL_BEGIN_READING().sql, QUERY_TIMEOUT_S);
}

void db_before_commit(Db *db, void (*action)(void *context), void *context) {
    db->before_commit = action;
    db->commit_context = context;
}

bool db_commit(Db *db) {
    if (db->before_commit)
        db->before_commit(db->commit_context);
    db->before_commit = NULL;
    run_script(db, SQL_COMMIT().sql, QUERY_TIMEOUT_S);
    return db->status == DB_OK;
}

void db_rollback(Db *db) {
    if (db->connection && PQtransactionStatus(db->connection) != PQTRANS_IDLE)
        run_script(db, SQL_ROLLBACK().sql, QUERY_TIMEOUT_S);
}

static void forget_failure(Db *db) {
    db->status = DB_OK;
    g_clear_pointer(&db->error, g_free);
}

void db_reset(Db *db) {
    db->before_commit = NULL;
    /* A pooler may have lent this connection a server on which another listens. */
    for (PGnotify *notice; !db->is_listening && (notice = PQnotifies(db->connection));)
        PQfreemem(notice);
    forget_failure(db);
    db_rollback(db);
    forget_failure(db);
}

void db_notify(Db *db, const char *topic) {
    db_execute(db, SQL_NOTIFY(topic));
}

void db_await_topics(Db *db, int wake_fd, int timeout_ms, void (*receive)(void *context, const char *topic),
                     void *context) {
    if (!db->is_listening) {
        run_script(db, SQL_LISTEN().sql, QUERY_TIMEOUT_S);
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

int rows_count(const Rows *rows) {
    return rows ? PQntuples(rows) : 0;
}

const char *rows_text(const Rows *rows, int row, int column) {
    return row >= rows_count(rows) || PQgetisnull(rows, row, column) ? NULL : PQgetvalue(rows, row, column);
}

int64_t rows_integer(const Rows *rows, int row, int column) {
    const char *text = rows_text(rows, row, column);
    return text ? g_ascii_strtoll(text, NULL, 10) : 0;
}

bool rows_boolean(const Rows *rows, int row, int column) {
    return g_strcmp0(rows_text(rows, row, column), "t") == 0;
}

GArray *rows_days(const Rows *rows, int row, int column) {
    GArray *days = g_array_new(false, false, sizeof(int));
    char *rest;
    for (const char *text = rows_text(rows, row, column); text && *text; text = rest) {
        int day = (int)g_ascii_strtoll(text, &rest, 10);
        if (days->len == 0 || g_array_index(days, int, days->len - 1) != day)
            g_array_append_val(days, day);
    }
    return days;
}

void rows_free(Rows *rows) {
    PQclear(rows);
}

IntegerText integer_text(int64_t value) {
    IntegerText text;
    g_snprintf(text.text, sizeof text.text, "%" PRId64, value);
    return text;
}
