/* What a worker does for an area's job, before and after solving it. */
#pragma once

#include "api/json/errors.h"
#include "api/roster/roster_text.h"
#include "db/queue.h"
#include "server/areas/snapshot.h"
#include "server/jobs/comparison.h"

/* A job that will publish draws its problem when it starts, as it may have waited in the queue. So does a what-if. */
static inline bool job_draws_afresh(const Job *job) {
    return job->publishes || job->is_what_if;
}

/* Draws it and stores it. For a what-if, `baseline` is set to the same problem without its changes, if that is sound.
 */
Snapshot area_job_draw(Db *db, const Claim *claim, const Job *job, Input **baseline, Errors *errors);

typedef struct {
    const char *id;
    const Input *input;
    const Solution *solution;
    const RosterText *text;
    const DayFigures *baseline; /* NULL unless it is a what-if's */
    const char *progress;       /* the job's, as JSON */
} NewRoster;

typedef enum {
    JOB_ENDED,
    JOB_WAS_LOST,
    JOB_MUST_RESTART,   /* its area has changed, and its plan could not be brought up to date */
    JOB_CANNOT_PUBLISH, /* likewise, of a night that is not to start again */
} Conclusion;

/* Outside a transaction. Stores the roster and ends the job. An area's roster is compared, and if that was asked it is
 * brought up to date and published. */
Conclusion job_conclude(Db *db, const Claim *claim, const NewRoster *roster, bool may_restart);
