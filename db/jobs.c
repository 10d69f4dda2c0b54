#include "db/jobs.h"

#include "sql_jobs.h"

static Rows *find_by(Db *db, const char *id, const char *roster_id) {
    return id || roster_id ? db_query(db, SQL_SELECT(id, NULL, roster_id, NULL, NULL, NULL, "0", "1")) : NULL;
}

Rows *jobs_insert(Db *db, const NewJob *job) {
    const char *state = job->roster_id ? "succeeded" : job->error ? "failed" : "queued";
    g_autofree char *id = db_value(
        db, SQL_INSERT(job->problem, job->idempotency_key, job->request_sha256, job->area, job->area_request,
                       boolean_text(job->publishes), boolean_text(job->is_what_if), boolean_text(job->is_nightly),
                       boolean_text(job->is_automatic), job->roster_id, job->error, state, job->needs_map));
    return jobs_find(db, id);
}

Rows *jobs_find(Db *db, const char *id) {
    return find_by(db, id, NULL);
}

Rows *jobs_find_by_key(Db *db, const char *area, const char *idempotency_key) {
    return idempotency_key ? db_query(db, SQL_SELECT(NULL, idempotency_key, NULL, NULL, area, NULL, "0", "1")) : NULL;
}

Rows *jobs_find_by_roster(Db *db, const char *roster_id) {
    return find_by(db, NULL, roster_id);
}

Rows *jobs_list(Db *db, const char *state, const char *area, const char *among, Page page) {
    return db_query(db, SQL_SELECT(NULL, NULL, NULL, state, area, among, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

void jobs_set_outcome(Db *db, const char *id, const char *outcome) {
    db_execute(db, SQL_SET_OUTCOME(id, outcome));
}

bool jobs_request_stop(Db *db, const char *id) {
    return db_execute(db, SQL_REQUEST_STOP(id)) > 0;
}

bool jobs_cancel(Db *db, const char *id) {
    return db_execute(db, SQL_CANCEL(id)) > 0;
}
