/* Queues each area's nightly re-plan when its time comes, and again until it has published. */
#pragma once

#include "db/connection.h"

/* Starts the nights that are due, and sets the next try of those that have failed. Any number of daemons may call it.
 */
void nightly_look_after(Db *db);
