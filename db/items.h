/* The samplers, locations, laboratories and requests of areas. A kind is the name of its list. Removing an item only
 * marks it, so that its history keeps a meaning. */
#pragma once

#include "db/connection.h"

enum { ITEM_POSITION, ITEM_BODY, ITEM_KIND, ITEM_ID, ITEM_VERSION, ITEM_IS_URGENT, ITEM_IS_REMOVED };

/* In order. With a date, the urgent requests too, and no request that was reported done before it. */
Rows *items_current(Db *db, const char *area, const char *open_on);
/* Removed ones too, but not their bodies. */
Rows *items_ever(Db *db, const char *area);
Rows *items_find(Db *db, const char *area, const char *kind, const char *id);
Rows *items_list(Db *db, const char *area, const char *kind, Page page);

/* `items` is a JSON array of [id, body as a string]. Each returns how many rows changed. */
int items_upsert(Db *db, const char *area, const char *kind, const char *items, bool is_urgent);
/* Makes the list just these, in this order. Urgent requests stay. */
int items_replace(Db *db, const char *area, const char *kind, const char *items, const char *today);
int items_remove(Db *db, const char *area, const char *kind, const char *id, const char *today);
