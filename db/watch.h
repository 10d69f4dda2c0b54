/* What a daemon must learn of quickly, even where notifications do not arrive: publications and keys. */
#pragma once

#include "db/connection.h"

/* Tells daemons to look now. */
#define TOPIC_WATCH "watch"

/* Rows of a name and its version: each area with its publication, and "" with the epoch of the keys. */
Rows *watch_versions(Db *db);
