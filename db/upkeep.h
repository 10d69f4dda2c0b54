/* Figures for monitoring, and the expiry of old drafts. */
#pragma once

#include "db/connection.h"

typedef struct {
    int64_t queued, running;
    double oldest_queued_s; /* 0 if none is queued */
} QueueGauges;

QueueGauges upkeep_queue_gauges(Db *db);

typedef struct {
    const char *area;
    bool is_published, is_nightly, is_nightly_failing;
    int64_t shortfall;       /* of the published roster */
    int64_t nightly_good_at; /* the Unix time at which a nightly run last published, or 0 */
} AreaGauges;
typedef ARRAY_OF(AreaGauges) AllAreaGauges;

AllAreaGauges upkeep_area_gauges(Db *db);

/* Deletes a few of the jobs that ended so many days ago, with their rosters, and returns how many. One whose roster
 * was ever published stays, and so does each area's last nightly one. */
int upkeep_expire(Db *db, int days);
