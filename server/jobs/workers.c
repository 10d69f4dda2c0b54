#include "server/jobs/workers.h"

#include <sys/resource.h>
#include <unistd.h>

#include "db/maps.h"
#include "server/jobs/job_runner.h"
#include "server/log.h"
#include "server/roads/map.h"

/* The busy beat also carries progress, and stop and cancel where notifications do not arrive. */
enum {
    BUSY_BEAT_MS = 250,
    IDLE_BEAT_MS = 1000,
    GRACE_AFTER_OUTAGE_S = 5,
    SOLVER_NICENESS = 10,
    ANNOUNCING_PAUSE_S = 15
};

typedef enum { WORKER_IDLE, WORKER_CLAIMED, WORKER_RUNNING, WORKER_DONE } WorkerState;

/* Only the loop changes a worker's state while no beat is under way, and only the beat while one is. The exception is
 * from RUNNING to DONE, which a beat ignores. */
typedef struct {
    Workers *workers;
    _Atomic WorkerState state;
    Claim claim;
    Control control;
    Db *db;
    uv_work_t work;
} Worker;

struct Workers {
    uv_loop_t *loop;
    Worker *all;
    int count, cores_each; /* the last worker is a reserve, so that long jobs cannot hold up the night */
    double reaps_from, announces_from;
    Db *db;
    uv_timer_t timer;
    uv_work_t beat;
    bool is_beating, beat_again, database_was_away;
    atomic_bool is_stopping;
};

static void renew(Workers *workers, Worker *worker) {
    Claim claim = worker->claim;
    g_autofree char *progress = job_progress_text(&worker->control);
    if (queue_renew(workers->db, &claim, progress))
        worker->control.stop = claim.stop_requested;
    else if (db_status(workers->db) == DB_OK)
        worker->control.cancel = true;
}

static void reap(Workers *workers) {
    g_autofree char *error = job_error_text("worker_lost",
                                            "Three workers died or hung while solving this job. "
                                            "It may need more memory than they have.",
                                            NULL);
    ReapedJobs reaped = queue_reap(workers->db, error);
    ARRAY_EACH (job, reaped)
        log_job(job->id, JOB_STATE_NAMES[job->state], "its worker's lease ran out");
}

/* Returns whether it claimed one. */
static bool claim_next(Workers *workers) {
    Worker *idle = NULL, *reserve = workers->all + workers->count - 1;
    bool is_alone = true, has_pressing = false;
    for (Worker *worker = reserve; worker >= workers->all; worker--) {
        if (worker->state == WORKER_IDLE) {
            idle = worker;
            continue;
        }
        if (worker->claim.runs_alone)
            return false;
        is_alone = false;
        has_pressing |= worker->claim.is_pressing;
    }
    if (!idle || (idle == reserve && has_pressing) ||
        !queue_claim(workers->db, &idle->claim, idle == reserve, is_alone,
                     map_in_use() ? box_text(map_in_use()->bounds).text : NULL))
        return false;
    idle->state = WORKER_CLAIMED;
    return true;
}

/* Runs on the pool. After an outage, each daemon gets time to renew its leases before any is reaped. */
static void beat(uv_work_t *work) {
    Workers *workers = work->data;
    for (int i = 0; i < workers->count; i++)
        if (workers->all[i].state == WORKER_RUNNING)
            renew(workers, &workers->all[i]);
    if (workers->database_was_away)
        workers->reaps_from = control_now() + GRACE_AFTER_OUTAGE_S;
    if (control_now() >= workers->reaps_from)
        reap(workers);
    else
        db_ping(workers->db); /* a daemon with no worker learns only from this that the database is back */
    if (map_in_use() && workers->count > 0 && control_now() >= workers->announces_from) {
        maps_announce(workers->db, map_in_use()->digest.text, box_text(map_in_use()->bounds).text);
        workers->announces_from = control_now() + ANNOUNCING_PAUSE_S;
    }
    while (workers->count > 0 && !workers->is_stopping && claim_next(workers))
        continue;
    bool is_away = db_status(workers->db) != DB_OK;
    if (db_status(workers->db) == DB_BROKEN && !workers->database_was_away)
        log_message("error", "database", "%s", db_error(workers->db));
    workers->database_was_away = is_away;
    db_reset(workers->db);
}

static void run_politely(void *context) {
    Worker *worker = context;
    setpriority(PRIO_PROCESS, (id_t)gettid(), SOLVER_NICENESS);
    job_run(worker->db, &worker->claim, &worker->control, worker->workers->cores_each);
}

/* A solve gives way to requests. A thread cannot take its priority back, so the pool's own only waits for it. */
static void run_job(uv_work_t *work) {
    uv_thread_t thread;
    if (uv_thread_create(&thread, run_politely, work->data) == 0)
        uv_thread_join(&thread);
    else
        run_politely(work->data);
}

static void after_job(uv_work_t *work, int status) {
    (void)status;
    Worker *worker = work->data;
    worker->state = WORKER_DONE;
    workers_wake(worker->workers);
}

static void start_job(Worker *worker) {
    control_start(&worker->control);
    worker->control.stop = worker->claim.stop_requested;
    worker->control.cancel = worker->workers->is_stopping;
    worker->state = WORKER_RUNNING;
    log_job(worker->claim.job_id, "running", NULL);
    uv_queue_work(worker->workers->loop, &worker->work, run_job, after_job);
}

static void on_timer(uv_timer_t *timer) {
    workers_wake(timer->data);
}

static void after_beat(uv_work_t *work, int status) {
    (void)status;
    Workers *workers = work->data;
    bool is_busy = false;
    workers->is_beating = false;
    for (int i = 0; i < workers->count; i++) {
        Worker *worker = &workers->all[i];
        if (worker->state == WORKER_CLAIMED)
            start_job(worker);
        is_busy |= worker->state == WORKER_RUNNING;
    }
    if (workers->is_stopping)
        return;
    uv_timer_start(&workers->timer, on_timer, is_busy ? BUSY_BEAT_MS : IDLE_BEAT_MS, 0);
    if (workers->beat_again)
        workers_wake(workers);
}

void workers_wake(Workers *workers) {
    workers->beat_again = workers->is_beating;
    if (workers->is_beating || workers->is_stopping)
        return;
    for (int i = 0; i < workers->count; i++)
        if (workers->all[i].state == WORKER_DONE)
            workers->all[i].state = WORKER_IDLE;
    workers->is_beating = true;
    uv_queue_work(workers->loop, &workers->beat, beat, after_beat);
}

Workers *workers_start(uv_loop_t *loop, const char *database_url, int count, int cores) {
    int cores_each = MAX(cores / MAX(count, 1), 1);
    count += count > 0;
    Workers *workers = g_new0(Workers, 1);
    *workers = (Workers){.loop = loop,
                         .all = g_new0(Worker, (size_t)count),
                         .count = count,
                         .cores_each = cores_each,
                         .db = db_new(database_url)};
    for (int i = 0; i < count; i++)
        workers->all[i] = (Worker){.workers = workers, .db = db_new(database_url), .work.data = &workers->all[i]};
    uv_timer_init(loop, &workers->timer);
    workers->timer.data = workers->beat.data = workers;
    workers_wake(workers);
    return workers;
}

void workers_stop(Workers *workers) {
    workers->is_stopping = true;
    uv_close((uv_handle_t *)&workers->timer, NULL);
    for (int i = 0; i < workers->count; i++)
        workers->all[i].control.cancel = true;
}

void workers_free(Workers *workers) {
    for (int i = 0; i < workers->count; i++)
        db_free(workers->all[i].db);
    db_free(workers->db);
    g_free(workers->all);
    g_free(workers);
}
