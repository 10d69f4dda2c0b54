#include "db/jobs.h"

#define COLUMNS                                                                                                        \
    "id, state, progress, roster_id, error, attempt, " SQL_INSTANT("created_at") ", " SQL_INSTANT(                     \
        "started_at") ", " SQL_INSTANT("finished_at") ", position, request_sha256"

Rows *jobs_insert(Db *db, const NewJob *job) {
    return db_query(db,
                    "INSERT INTO jobs (problem, idempotency_key, request_sha256) VALUES ($1, $2, $3) "
                    "ON CONFLICT (idempotency_key) DO NOTHING "
                    "RETURNING " COLUMNS ", pg_notify('roundsman', '" TOPIC_QUEUE "')",
                    job->problem, job->idempotency_key, job->request_sha256);
}

Rows *jobs_find(Db *db, const char *id) {
    return db_query(db, "SELECT " COLUMNS " FROM jobs WHERE id = $1", id);
}

Rows *jobs_find_by_key(Db *db, const char *idempotency_key) {
    return db_query(db, "SELECT " COLUMNS " FROM jobs WHERE idempotency_key = $1", idempotency_key);
}

Rows *jobs_list(Db *db, const char *state, int64_t before_position, int limit) {
    return db_query(db,
                    "SELECT " COLUMNS " FROM jobs WHERE ($1::text IS NULL OR state = $1) AND position < $2 "
                    "ORDER BY position DESC LIMIT $3",
                    state, integer_text(before_position > 0 ? before_position : INT64_MAX).text,
                    integer_text(limit).text);
}

char *jobs_problem(Db *db, const char *id) {
    return db_value(db, "SELECT problem FROM jobs WHERE id = $1", id);
}

bool jobs_request_stop(Db *db, const char *id) {
    return db_execute(db,
                      "UPDATE jobs SET stop_requested = true "
                      "WHERE id = $1 AND state IN ('queued', 'running') AND NOT stop_requested "
                      "RETURNING pg_notify('roundsman', '" TOPIC_QUEUE "')",
                      id) > 0;
}

bool jobs_cancel(Db *db, const char *id) {
    return db_execute(db,
                      "UPDATE jobs SET state = 'cancelled', finished_at = now(), lease_until = NULL "
                      "WHERE id = $1 AND state IN ('queued', 'running') "
                      "RETURNING pg_notify('roundsman', id::text), pg_notify('roundsman', '" TOPIC_QUEUE "')",
                      id) > 0;
}
