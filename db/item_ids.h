/* The ids that an area knows, for telling them in a list's cells. */
#pragma once

#include "db/connection.h"

typedef struct {
    const char *list; /* one of ITEM_LISTS, or "duties" */
    const char *id;
} ListedId;

typedef ARRAY_OF(ListedId) ListedIds;

/* Those of removed items too. */
ListedIds item_ids_all(Db *db, const char *area);
