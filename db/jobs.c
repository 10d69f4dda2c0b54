#include "db/jobs.h"

#include "db/rows.h"
#include "sql_jobs.h"

const char *const JOB_STATE_NAMES[JOB_STATE_COUNT + 1] = {"queued", "running",   "succeeded",
                                                          "failed", "cancelled", NULL};

JobState job_state_named(const char *name) {
    for (int state = 0; state < JOB_STATE_COUNT; state++)
        if (g_str_equal(JOB_STATE_NAMES[state], name))
            return (JobState)state;
    g_assert_not_reached();
}

static Job read_job(const Rows *rows, int row) {
    return (Job){
        .position = rows_integer(rows, row, 0),
        .id = rows_text(rows, row, 1),
        .state = job_state_named(rows_text(rows, row, 2)),
        .progress = rows_text(rows, row, 3),
        .roster_id = rows_text(rows, row, 4),
        .error = rows_text(rows, row, 5),
        .attempt = (int)rows_integer(rows, row, 6),
        .created_at = rows_text(rows, row, 7),
        .started_at = rows_text(rows, row, 8),
        .finished_at = rows_text(rows, row, 9),
        .request_sha256 = rows_text(rows, row, 10),
        .unservable = rows_text(rows, row, 11),
        .area = rows_text(rows, row, 12),
        .area_request = rows_text(rows, row, 13),
        .data_version = rows_integer(rows, row, 14),
        .publishes = rows_boolean(rows, row, 15),
        .is_what_if = rows_boolean(rows, row, 16),
        .restarts = (int)rows_integer(rows, row, 17),
        .assumed = rows_text(rows, row, 18),
        .outcome = rows_text(rows, row, 19),
        .is_nightly = rows_boolean(rows, row, 20),
        .is_automatic = rows_boolean(rows, row, 21),
        .publication_seen = rows_integer(rows, row, 22),
        .drawn_at = rows_integer(rows, row, 23),
        .map = rows_text(rows, row, 24),
        .looks_ahead = rows_boolean(rows, row, 25),
    };
}

/* What is NULL does not narrow the choice. */
typedef struct {
    const char *id, *idempotency_key, *roster_id, *state, *area, *among;
} JobFilter;

static Jobs select_jobs(Db *db, JobFilter filter, Page page) {
    const Rows *rows = db_select(db, SQL_SELECT(filter.id, filter.idempotency_key, filter.roster_id, filter.state,
                                                filter.area, filter.among, PAGE_CURSOR(page), PAGE_ROWS(page)));
    Jobs jobs;
    ARRAY_MAKE(db_arena(db), jobs, rows_count(rows));
    for (int row = 0; row < jobs.count; row++)
        jobs.items[row] = read_job(rows, row);
    return jobs;
}

static const Job *select_job(Db *db, JobFilter filter) {
    Jobs jobs = select_jobs(db, filter, (Page){0});
    return jobs.count > 0 ? jobs.items : NULL;
}

const Job *jobs_insert(Db *db, const NewJob *job) {
    JobState state = JOB_QUEUED;
    if (job->roster_id)
        state = JOB_SUCCEEDED;
    else if (job->error)
        state = JOB_FAILED;
    g_autofree char *id =
        db_value(db, SQL_INSERT(job->problem, job->idempotency_key, job->request_sha256, job->area, job->area_request,
                                boolean_text(job->publishes), boolean_text(job->is_what_if),
                                boolean_text(job->is_nightly), boolean_text(job->is_automatic), job->roster_id,
                                job->error, JOB_STATE_NAMES[state], job->needs_map));
    return jobs_find(db, id);
}

const Job *jobs_find(Db *db, const char *id) {
    return id ? select_job(db, (JobFilter){.id = id}) : NULL;
}

const Job *jobs_find_by_key(Db *db, const char *area, const char *idempotency_key) {
    return idempotency_key ? select_job(db, (JobFilter){.area = area, .idempotency_key = idempotency_key}) : NULL;
}

const Job *jobs_find_by_roster(Db *db, const char *roster_id) {
    return roster_id ? select_job(db, (JobFilter){.roster_id = roster_id}) : NULL;
}

Jobs jobs_list(Db *db, const char *state, const char *area, const char *among, Page page) {
    return select_jobs(db, (JobFilter){.state = state, .area = area, .among = among}, page);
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
