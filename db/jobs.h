/* Jobs as their submitters see them. The workers' side is queue.h. */
#pragma once

#include "db/connection.h"

/* The topic that tells workers to look at the queue, as jobs.sql and queue.sql spell it. A job's id is the topic of its
 * own changes. */
#define TOPIC_QUEUE "queue"

/* The columns of the rows that these functions return. */
enum {
    JOB_POSITION,
    JOB_ID,
    JOB_STATE,
    JOB_PROGRESS, /* JSON, or NULL */
    JOB_ROSTER_ID,
    JOB_ERROR, /* JSON, or NULL */
    JOB_ATTEMPT,
    JOB_CREATED_AT,
    JOB_STARTED_AT,
    JOB_FINISHED_AT,
    JOB_REQUEST_SHA256,
    JOB_UNSERVABLE, /* JSON, or NULL */
    JOB_AREA,       /* the rest is of an area's job */
    JOB_AREA_REQUEST,
    JOB_DATA_VERSION,
    JOB_PUBLISHES,
    JOB_IS_WHAT_IF,
    JOB_RESTARTS,
    JOB_ASSUMED, /* JSON, or NULL */
    JOB_OUTCOME, /* JSON members, or NULL */
    JOB_IS_NIGHTLY,
    JOB_IS_AUTOMATIC,
    JOB_PUBLICATION_SEEN,
    JOB_DRAWN_AT,
    JOB_MAP, /* JSON, or NULL */
};

typedef struct {
    const char *problem;                          /* NULL if it is stored afterwards; see problems.h */
    const char *idempotency_key, *request_sha256; /* both or neither */
    const char *area, *area_request;              /* NULL unless it is an area's */

    const char *needs_map; /* the box that its map must cover, or NULL */
    bool publishes, is_what_if, is_nightly, is_automatic;
    const char *roster_id, *error; /* with either, the job has already ended */
} NewJob;

/* Returns no row if the idempotency key is taken. */
Rows *jobs_insert(Db *db, const NewJob *job);
Rows *jobs_find(Db *db, const char *id);
/* Each area has its own keys, and so have the jobs of none. */
Rows *jobs_find_by_key(Db *db, const char *area, const char *idempotency_key);
Rows *jobs_find_by_roster(Db *db, const char *roster_id);
/* Newest first. `state`, `area` and `among`, a JSON array of areas, may be NULL. */
Rows *jobs_list(Db *db, const char *state, const char *area, const char *among, Page page);
void jobs_set_outcome(Db *db, const char *id, const char *outcome);

/* These two return whether the job changed; one that has ended does not. */
bool jobs_request_stop(Db *db, const char *id);
bool jobs_cancel(Db *db, const char *id);
