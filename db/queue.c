#include "db/queue.h"

#include "db/jobs.h"

#define NEW_LEASE "lease_until = now() + interval '15 seconds'"
#define STILL_CLAIMED " WHERE id = $1 AND attempt = $2 AND state = 'running'"
#define TELL_WAITERS " RETURNING pg_notify('roundsman', id::text)"
#define TELL_WORKERS "pg_notify('roundsman', '" TOPIC_QUEUE "')"

bool queue_claim(Db *db, Claim *claim, bool only_nightly, bool is_alone) {
    g_autoptr(Rows) rows =
        db_query(db,
                 "UPDATE jobs SET state = 'running', attempt = attempt + 1, started_at = now(), " NEW_LEASE
                 " WHERE id = (SELECT id FROM jobs WHERE state = 'queued' AND (is_nightly OR NOT $1) "
                 "  ORDER BY is_nightly DESC, position LIMIT 1 FOR UPDATE SKIP LOCKED) AND (lost_workers < 2 OR $2) "
                 "RETURNING id, attempt, stop_requested, is_nightly, lost_workers >= 2",
                 boolean_text(only_nightly), boolean_text(is_alone));
    if (rows_count(rows) == 0)
        return false;
    *claim = (Claim){.attempt = (int)rows_integer(rows, 0, 1),
                     .stop_requested = rows_boolean(rows, 0, 2),
                     .is_nightly = rows_boolean(rows, 0, 3),
                     .runs_alone = rows_boolean(rows, 0, 4)};
    g_strlcpy(claim->job_id, rows_text(rows, 0, 0), sizeof claim->job_id);
    return true;
}

bool queue_renew(Db *db, Claim *claim, const char *progress) {
    g_autoptr(Rows) rows =
        db_query(db, "UPDATE jobs SET progress = $3, " NEW_LEASE STILL_CLAIMED " RETURNING stop_requested",
                 claim->job_id, integer_text(claim->attempt).text, progress);
    claim->stop_requested |= rows_boolean(rows, 0, 0);
    return rows_count(rows) > 0;
}

bool queue_succeed(Db *db, const Claim *claim, const char *roster_id, const char *progress) {
    return db_execute(
               db,
               "UPDATE jobs SET state = 'succeeded', roster_id = $3, progress = $4, finished_at = clock_timestamp(), "
               "lease_until = NULL" STILL_CLAIMED TELL_WAITERS,
               claim->job_id, integer_text(claim->attempt).text, roster_id, progress) > 0;
}

bool queue_fail(Db *db, const Claim *claim, const char *error) {
    return db_execute(
               db,
               "UPDATE jobs SET state = 'failed', error = $3, finished_at = now(), lease_until = NULL" STILL_CLAIMED
                   TELL_WAITERS,
               claim->job_id, integer_text(claim->attempt).text, error) > 0;
}

bool queue_set_problem(Db *db, const Claim *claim, const char *problem, const char *data_version, const char *assumed) {
    return db_execute(db,
                      "UPDATE jobs SET problem = $3, data_version = coalesce($4, data_version), assumed = coalesce($5, "
                      "assumed)" STILL_CLAIMED,
                      claim->job_id, integer_text(claim->attempt).text, problem, data_version, assumed) > 0;
}

bool queue_set_unservable(Db *db, const Claim *claim, const char *unservable) {
    return db_execute(db, "UPDATE jobs SET unservable = $3" STILL_CLAIMED, claim->job_id,
                      integer_text(claim->attempt).text, unservable) > 0;
}

bool queue_restart(Db *db, const Claim *claim) {
    db_execute(db, "UPDATE jobs SET restarts = restarts + 1" STILL_CLAIMED, claim->job_id,
               integer_text(claim->attempt).text);
    return queue_release(db, claim);
}

bool queue_release(Db *db, const Claim *claim) {
    return db_execute(
               db,
               "UPDATE jobs SET state = 'queued', progress = NULL, started_at = NULL, lease_until = NULL" STILL_CLAIMED
               " RETURNING " TELL_WORKERS,
               claim->job_id, integer_text(claim->attempt).text) > 0;
}

Rows *queue_reap(Db *db, const char *error) {
    return db_query(
        db,
        "UPDATE jobs SET lost_workers = lost_workers + 1, lease_until = NULL, progress = NULL,"
        "  state = CASE WHEN lost_workers < 2 THEN 'queued' ELSE 'failed' END,"
        "  error = CASE WHEN lost_workers >= 2 THEN $1 END,"
        "  finished_at = CASE WHEN lost_workers >= 2 THEN now() END "
        "WHERE id IN (SELECT id FROM jobs WHERE state = 'running' AND lease_until < now() FOR UPDATE SKIP LOCKED) "
        "RETURNING id, state, pg_notify('roundsman', id::text), " TELL_WORKERS,
        error);
}
