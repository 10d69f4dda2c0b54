/* What a worker does for an area's job, before and after solving it. `job` is its row. */
#pragma once

#include "api/json/errors.h"
#include "db/queue.h"

/* A job that will publish draws its problem afresh, as it may have waited in the queue. */
void area_job_refresh(Db *db, const Claim *claim, const Rows *job, Errors *errors);
/* Call in the transaction that ends the job, with its roster stored. Compares the roster and publishes it if that was
 * asked. Returns false if the area has changed meanwhile and the job should start again. */
bool area_job_conclude(Db *db, const Claim *claim, const char *roster_id, bool may_restart);
