/* The maps of the daemons that share the queue. A box is written as PostgreSQL's are. */
#pragma once

#include "db/connection.h"

/* A map counts for a minute after this. */
void maps_announce(Db *db, const char *digest, const char *bounds);
/* With NULL, whether there is any. */
bool maps_cover(Db *db, const char *box);
