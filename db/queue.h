/* Jobs as workers see them. A claim is a lease, which the worker keeps renewing. Each write names the claim, so a
 * worker that has lost its lease changes nothing. */
#pragma once

#include "db/jobs.h"

typedef struct {
    char job_id[37];
    int attempt;
    bool stop_requested, is_pressing;
    bool runs_alone; /* its last try, which must neither take another job down nor be taken down by one */
} Claim;

/* Takes the oldest queued job that a map of those bounds, or none, can serve; pressing ones first: the re-plans that
 * the daemon starts itself. Returns false if there is none, or if that job must run alone and the daemon has others. */
bool queue_claim(Db *db, Claim *claim, bool only_pressing, bool is_alone, const char *map_bounds);
/* Renews the lease and refreshes `stop_requested`. Returns false if the claim is lost or the query failed. */
bool queue_renew(Db *db, Claim *claim, const char *progress);

/* These return false if the claim was lost. */
bool queue_succeed(Db *db, const Claim *claim, const char *roster_id, const char *progress);
bool queue_fail(Db *db, const Claim *claim, const char *error);
bool queue_set_unservable(Db *db, const Claim *claim, const char *unservable);
/* Queues the job again, as its area has changed. */
bool queue_restart(Db *db, const Claim *claim);
bool queue_release(Db *db, const Claim *claim);

typedef struct {
    const char *id;
    JobState state;
} ReapedJob;
typedef ARRAY_OF(ReapedJob) ReapedJobs;

/* Queues again each job whose lease has run out, or fails it with `error` the third time. */
ReapedJobs queue_reap(Db *db, const char *error);
