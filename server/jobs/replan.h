/* Queues a re-plan for each area that replans on change, once its changes have stopped coming. */
#pragma once

#include "db/connection.h"

/* Any number of daemons may call it. */
void replan_look_after(Db *db);
