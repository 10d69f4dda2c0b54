/* Queues each area's nightly re-plan when its time comes. */
#pragma once

#include "db/connection.h"

/* Starts one night that is due, and returns whether there was one. Any number of daemons may call it. */
bool nightly_start_next(Db *db);
