/* What a daemon must learn of quickly, even where notifications do not arrive: publications and keys. */
#pragma once

#include "db/connection.h"

/* Tells daemons to look now. */
#define TOPIC_WATCH "watch"

typedef struct {
    const char *name, *version;
} Watched;
typedef ARRAY_OF(Watched) WatchList;

/* Each area with its publication, and "" with the epoch of the keys. */
WatchList watch_versions(Db *db);
