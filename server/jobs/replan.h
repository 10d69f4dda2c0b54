/* Queues a re-plan for each area that replans on change, once its changes have stopped coming. */
#pragma once

#include "db/connection.h"

/* Looks at one area that is due, and returns whether there was one. Any number of daemons may call it. */
bool replan_start_next(Db *db);
