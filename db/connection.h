/* One PostgreSQL connection, for one thread at a time. It connects when first needed, and again after a loss.
 *
 * A failure sticks: later queries do nothing and return no rows until db_reset. So a unit of work can run its queries
 * in a row and look at db_status once, at the end. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct Db Db;
typedef struct pg_result Rows;

typedef enum {
    DB_OK,
    DB_UNAVAILABLE, /* worth trying again */
    DB_BROKEN,      /* the statement itself was refused */
} DbStatus;

Db *db_new(const char *url);
void db_free(Db *db);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Db, db_free)

/* This process' environment with the URL as PG* variables, for PostgreSQL's own tools; NULL if it is malformed. libpq
 * would quote such a URL, password and all, in its error. */
char **db_url_environment(const char *url);

/* With no password. Free it with g_free. */
char *db_url_in_words(const char *url);

DbStatus db_status(const Db *db);
const char *db_error(const Db *db);
void db_fail(Db *db, DbStatus status, const char *message);
/* Ends a unit of work: rolls back what is still open, and forgets the failure. */
void db_reset(Db *db);

/* Each is written in a .sql file beside the C file that uses it, and made by its SQL_ macro. Parameters are text, and
 * NULL is SQL's NULL. */
typedef struct {
    const char *sql;
    int count;
    const char *const *parameters;
} Statement;

/* Returns NULL on failure. Every query has a timeout. */
Rows *db_query(Db *db, Statement statement);
/* Returns the number of rows touched. */
int db_execute(Db *db, Statement statement);
/* Returns the first value as a new string, or NULL if there is none. */
char *db_value(Db *db, Statement statement);
/* Any number of statements, with no parameters and ten minutes. Call it in a transaction. */
void db_script(Db *db, const char *sql);
/* Whether the server answers. */
bool db_ping(Db *db);

void db_begin(Db *db);
/* Begins a transaction that only reads, and sees one moment throughout. */
void db_begin_reading(Db *db);
/* Runs once, inside the next transaction that is committed before db_reset. */
void db_before_commit(Db *db, void (*action)(void *context), void *context);
/* Returns whether the transaction, and all before it, succeeded. */
bool db_commit(Db *db);
void db_rollback(Db *db);

/* For each statement; a minute by default. */
void db_set_timeout(Db *db, int seconds);
void db_disconnect(Db *db);
/* Has each of the process' connections made anew before its next transaction. With `abandons_work`, those that wait for
 * an answer give up too. */
void db_replace_connections(bool abandons_work);
/* The monotonic time at which a statement of this process last failed for a full or broken disk; 0 if none has. */
gint64 db_disk_failed_at(void);
/* Waits until the server says goodbye, `wake_fd` is readable or the time is up. */
void db_idle(Db *db, int wake_fd, int timeout_ms);

/* Tells every daemon that something about `topic` has changed, once the transaction commits. */
void db_notify(Db *db, const char *topic);
/* Subscribes if need be, waits until something arrives, `wake_fd` is readable or the time is up, and passes on each
 * topic. The topic is NULL after subscribing, as anything may have been missed. */
void db_await_topics(Db *db, int wake_fd, int timeout_ms, void (*receive)(void *context, const char *topic),
                     void *context);

/* These accept NULL as no rows. */
int rows_count(const Rows *rows);
/* NULL for SQL's NULL. */
const char *rows_text(const Rows *rows, int row, int column);
int64_t rows_integer(const Rows *rows, int row, int column);
bool rows_boolean(const Rows *rows, int row, int column);
/* A column of day numbers in order with spaces between, as an array of int with each once. */
GArray *rows_days(const Rows *rows, int row, int column);
void rows_free(Rows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rows, rows_free)
typedef struct {
    char text[24];
} IntegerText;

IntegerText integer_text(int64_t value);

static inline const char *boolean_text(bool value) {
    return value ? "t" : "f";
}

/* Part of a list. Each listing query returns one row more than `limit` if there is more, with its cursor in column 0.
 */
typedef struct {
    int64_t cursor; /* 0 for the start */
    int limit;
} Page;

#define PAGE_CURSOR(page) integer_text((page).cursor).text
#define PAGE_ROWS(page) integer_text((page).limit + 1).text
