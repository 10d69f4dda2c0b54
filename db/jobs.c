#include "db/jobs.h"

#define TIMES SQL_INSTANT("created_at") ", " SQL_INSTANT("started_at") ", " SQL_INSTANT("finished_at")
#define COLUMNS                                                                                                        \
    "position, id, state, progress, roster_id, error, attempt, " TIMES                                                 \
    ", request_sha256, unservable, area, area_request, data_version, publishes, is_what_if, restarts, assumed, "       \
    "outcome, is_nightly"

Rows *jobs_insert(Db *db, const NewJob *job) {
    return db_query(
        db,
        "INSERT INTO jobs (problem, idempotency_key, request_sha256, area, area_request, assumed, data_version, "
        "  publishes, is_what_if, roster_id, error, state, is_nightly, finished_at, progress) "
        "VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, CASE WHEN $12 <> 'queued' THEN now() END, "
        "  CASE WHEN $12 = 'succeeded' THEN '{\"fraction\":1}' END) "
        "ON CONFLICT (idempotency_key) DO NOTHING "
        "RETURNING " COLUMNS ", pg_notify('roundsman', '" TOPIC_QUEUE "')",
        job->problem, job->idempotency_key, job->request_sha256, job->area, job->area_request, job->assumed,
        integer_text(job->data_version).text, boolean_text(job->publishes), boolean_text(job->is_what_if),
        job->roster_id, job->error,
        job->roster_id ? "succeeded"
        : job->error   ? "failed"
                       : "queued",
        boolean_text(job->is_nightly));
}

Rows *jobs_find(Db *db, const char *id) {
    return db_query(db, "SELECT " COLUMNS " FROM jobs WHERE id = $1", id);
}

Rows *jobs_find_by_key(Db *db, const char *idempotency_key) {
    return db_query(db, "SELECT " COLUMNS " FROM jobs WHERE idempotency_key = $1", idempotency_key);
}

Rows *jobs_find_by_roster(Db *db, const char *roster_id) {
    return db_query(db, "SELECT " COLUMNS " FROM jobs WHERE roster_id = $1", roster_id);
}

Rows *jobs_list(Db *db, const char *state, const char *area, const char *among, Page page) {
    return db_query(
        db,
        "SELECT " COLUMNS " FROM jobs WHERE ($1::text IS NULL OR state = $1) AND ($2::text IS NULL OR area = $2) "
        "AND ($5::jsonb IS NULL OR $5 ? area) AND ($3::bigint = 0 OR position < $3) ORDER BY position DESC LIMIT $4",
        state, area, PAGE_PARAMETERS(page), among);
}

void jobs_set_outcome(Db *db, const char *id, const char *outcome) {
    db_execute(db, "UPDATE jobs SET outcome = $2 WHERE id = $1", id, outcome);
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
