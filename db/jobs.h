/* Jobs as their submitters see them. The workers' side is queue.h. */
#pragma once

#include "db/connection.h"

/* The topic that tells workers to look at the queue, as jobs.sql and queue.sql spell it. A job's id is the topic of its
 * own changes. */
#define TOPIC_QUEUE "queue"

typedef enum { JOB_QUEUED, JOB_RUNNING, JOB_SUCCEEDED, JOB_FAILED, JOB_CANCELLED } JobState;
enum { JOB_STATE_COUNT = JOB_CANCELLED + 1 };
extern const char *const JOB_STATE_NAMES[JOB_STATE_COUNT + 1]; /* and then NULL */
JobState job_state_named(const char *name);

typedef struct {
    int64_t position;
    const char *id;
    JobState state;
    int attempt;
    const char *roster_id;                             /* NULL until it has succeeded */
    const char *created_at, *started_at, *finished_at; /* RFC 3339, or NULL */
    const char *request_sha256;                        /* NULL unless it has an idempotency key */
    const char *progress, *error, *unservable, *map;   /* each is JSON, or NULL */

    const char *area; /* NULL unless it is an area's job, which the rest is about */
    const char *area_request;
    bool publishes, is_what_if, is_nightly, is_automatic;
    int restarts;
    int64_t data_version, publication_seen, drawn_at; /* see Drawing in problems.h */
    bool looks_ahead;
    const char *assumed; /* JSON, or NULL */
    const char *outcome; /* JSON members, or NULL */
} Job;
typedef ARRAY_OF(Job) Jobs;

static inline bool job_has_ended(const Job *job) {
    return job->state != JOB_QUEUED && job->state != JOB_RUNNING;
}

typedef struct {
    const char *problem;                          /* NULL if it is stored afterwards; see problems.h */
    const char *idempotency_key, *request_sha256; /* both or neither */
    const char *area, *area_request;              /* NULL unless it is an area's */

    const char *needs_map; /* the box that its map must cover, or NULL */
    bool publishes, is_what_if, is_nightly, is_automatic;
    const char *roster_id, *error; /* with either, the job has already ended */
} NewJob;

/* Returns NULL if the idempotency key is taken. */
const Job *jobs_insert(Db *db, const NewJob *job);
/* These return NULL if there is none. */
const Job *jobs_find(Db *db, const char *id);
/* Each area has its own keys, and so have the jobs of none. */
const Job *jobs_find_by_key(Db *db, const char *area, const char *idempotency_key);
const Job *jobs_find_by_roster(Db *db, const char *roster_id);
/* Newest first. Each filter may be NULL: the name of a state, an area, and a JSON array of areas. */
Jobs jobs_list(Db *db, const char *state, const char *area, const char *among, Page page);
void jobs_set_outcome(Db *db, const char *id, const char *outcome);

/* These two return whether the job changed; one that has ended does not. */
bool jobs_request_stop(Db *db, const char *id);
bool jobs_cancel(Db *db, const char *id);
