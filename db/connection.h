/* One PostgreSQL connection, for one thread at a time. It connects when first needed, and again after a loss.
 *
 * A failure sticks: later queries do nothing and return no rows until db_reset. So a unit of work can run its queries
 * in a row and look at db_status once, at the end. */
#pragma once

#include <stdatomic.h>

#include "records/names.h"

typedef struct Db Db;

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
/* Ends a unit of work: rolls back what is still open, forgets the failure, and releases the records. */
void db_reset(Db *db);

/* Holds the records that db/ returns, and their strings, until db_reset. To keep them for longer, take a reference. */
Arena *db_arena(Db *db);

/* Releases records sooner, for what is large or is read in a loop. From here on db_arena is a new one, which goes at
 * the end of the block. Earlier records stay as they are. */
#define DB_SCOPE(db) G_GNUC_UNUSED g_auto(DbScope) db_scope = db_scope_begin(db)

typedef struct {
    Db *db;
    Arena *outer;
} DbScope;

DbScope db_scope_begin(Db *db);
void db_scope_end(DbScope *scope);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(DbScope, db_scope_end)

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

/* Until db_reset: once another thread sets the flag, the statement under way is cancelled and the unit of work fails.
 */
void db_end_when(Db *db, const atomic_bool *is_abandoned);
/* Until db_reset, has the server keep each statement and its plan for the next time. It is for short and frequent work,
 * where planning costs more than running. Through a pooler it does nothing. Call it outside a transaction. */
void db_reuse_plans(Db *db);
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

/* Part of a list. A listing function returns one record more than `limit` if there is more. Each record's first member
 * is its `int64_t position`, which is the cursor of the page that follows it. */
typedef struct {
    int64_t cursor; /* 0 for the start */
    int limit;
} Page;
