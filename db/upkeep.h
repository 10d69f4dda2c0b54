/* Figures for monitoring, and the expiry of old drafts. */
#pragma once

#include "db/connection.h"

enum { GAUGE_QUEUED, GAUGE_RUNNING, GAUGE_OLDEST_QUEUED_S };
Rows *upkeep_queue_gauges(Db *db);
/* For each area; the figures may be NULL. */
enum { GAUGE_AREA, GAUGE_SHORTFALL, GAUGE_NIGHTLY_GOOD_AT, GAUGE_IS_NIGHTLY };
Rows *upkeep_area_gauges(Db *db);

/* Deletes a few of the jobs that ended so many days ago, with their rosters, and returns how many. One whose roster
 * was ever published stays, and so does each area's last nightly one. */
int upkeep_expire(Db *db, int days);
