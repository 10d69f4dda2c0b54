/* What a worker does for an area's job, before and after solving it. */
#pragma once

#include "api/json/errors.h"
#include "api/problem/input.h"
#include "api/roster/roster_text.h"
#include "db/queue.h"
#include "server/jobs/comparison.h"

/* A job that will publish draws its problem afresh, as it may have waited in the queue. So does a what-if, for which
 * the same problem without its changes is returned. */
Input *area_job_refresh(Db *db, const Claim *claim, const Job *job, Errors *errors);

typedef struct {
    char *id;
    RosterText *text;
    char *lookahead;                /* see lookahead_write */
    DayFigures *figures, *baseline; /* the second is NULL unless it is a what-if */
} NewRoster;

/* Stores the roster and ends the job, in a transaction that the caller begins and commits. An area's roster is
 * compared, and published if that was asked. */
typedef enum {
    JOB_ENDED,
    JOB_WAS_LOST,
    JOB_IS_OUTDATED /* its area has changed, so it should start again */
} Conclusion;
Conclusion job_conclude(Db *db, const Claim *claim, const NewRoster *roster, const char *progress, bool may_restart);
