/* Jobs as their submitters see them. The workers' side is queue.h. */
#pragma once

#include "db/connection.h"

/* The topic that tells workers to look at the queue. A job's id is the topic of its own changes. */
#define TOPIC_QUEUE "queue"

/* The columns of the rows that these functions return. */
enum {
    JOB_ID,
    JOB_STATE,
    JOB_PROGRESS, /* JSON, or NULL */
    JOB_ROSTER_ID,
    JOB_ERROR, /* JSON, or NULL */
    JOB_ATTEMPT,
    JOB_CREATED_AT,
    JOB_STARTED_AT,
    JOB_FINISHED_AT,
    JOB_POSITION,
    JOB_REQUEST_SHA256,
};

typedef struct {
    const char *problem;
    const char *idempotency_key, *request_sha256; /* both or neither */
} NewJob;

/* Returns no row if the idempotency key is taken. */
Rows *jobs_insert(Db *db, const NewJob *job);
Rows *jobs_find(Db *db, const char *id);
Rows *jobs_find_by_key(Db *db, const char *idempotency_key);
/* Newest first, from before `before_position` (0 for the newest). `state` may be NULL. */
Rows *jobs_list(Db *db, const char *state, int64_t before_position, int limit);
char *jobs_problem(Db *db, const char *id);
/* These two return whether the job changed; one that has ended does not. */
bool jobs_request_stop(Db *db, const char *id);
bool jobs_cancel(Db *db, const char *id);
