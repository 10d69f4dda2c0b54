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

DbStatus db_status(const Db *db);
const char *db_error(const Db *db);
void db_fail(Db *db, DbStatus status, const char *message);
/* Ends a unit of work: rolls back what is still open, and forgets the failure. */
void db_reset(Db *db);

/* Parameters are text, and NULL is SQL's NULL. Returns NULL on failure. Every query has a timeout. */
Rows *db_query_with(Db *db, const char *sql, int count, const char *const *parameters);
#define db_query(db, sql, ...)                                                                                         \
    db_query_with(db, sql, (int)G_N_ELEMENTS(((const char *[]){__VA_ARGS__})), (const char *[]){__VA_ARGS__})
/* Returns the number of rows touched. */
#define db_execute(db, sql, ...) rows_touched(db_query(db, sql, __VA_ARGS__))
/* Returns the first value as a new string, or NULL if there is none. */
#define db_value(db, sql, ...) rows_first_value(db_query(db, sql, __VA_ARGS__))
/* Any number of statements, with no parameters. */
void db_script(Db *db, const char *sql);

void db_begin(Db *db);
/* Begins a transaction that only reads, and sees one moment throughout. */
void db_begin_reading(Db *db);
/* Runs once, inside the next transaction that is committed before db_reset. */
void db_before_commit(Db *db, void (*action)(void *context), void *context);
/* Returns whether the transaction, and all before it, succeeded. */
bool db_commit(Db *db);
void db_rollback(Db *db);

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
void rows_free(Rows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rows, rows_free)
/* These two free the rows. */
int rows_touched(Rows *rows);
char *rows_first_value(Rows *rows);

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

#define PAGE_PARAMETERS(page) integer_text((page).cursor).text, integer_text((page).limit + 1).text

/* A timestamptz column as RFC 3339, whatever the server's settings. */
#define SQL_INSTANT(column) "to_char(" column " AT TIME ZONE 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.MS\"Z\"')"
#define SQL_DATE(column) "to_char(" column ", 'YYYY-MM-DD')"
