/* The samplers, locations, laboratories and requests of areas. A kind is the name of its list. Removing an item only
 * marks it, so that its history keeps a meaning. */
#pragma once

#include "db/connection.h"

enum { ITEM_POSITION, ITEM_BODY, ITEM_KIND, ITEM_ID, ITEM_VERSION, ITEM_IS_URGENT, ITEM_IS_REMOVED, ITEM_STANDS_AT };

/* In order. With a date, the urgent requests too, and no request that was reported done before it. Given the id
 * of a request to admit, which may be empty, any other that waits for its road times is left out. */
Rows *items_current(Db *db, const char *area, const char *open_on, const char *admitted);
/* Removed ones too. In place of a body, each has an object whose keys are its duties, or NULL. */
Rows *items_ever(Db *db, const char *area);
Rows *items_find(Db *db, const char *area, const char *kind, const char *id);
Rows *items_list(Db *db, const char *area, const char *kind, Page page);

/* `items` is a JSON array of [id, body as a string, ids of its duties]. Each returns how many rows changed, and keeps
 * the version of a location that it outdates. */
int items_upsert(Db *db, const char *area, const char *kind, const char *items, const char *today, bool is_urgent);
/* Makes the list just these, in this order. Urgent requests stay. `removed` is how many of the changes are removals. */
int items_replace(Db *db, const char *area, const char *kind, const char *items, const char *today, int *removed);
int items_remove(Db *db, const char *area, const char *kind, const char *id, const char *today);

/* Notes the first day that is planned for each item that has none. */
void items_date_new(Db *db, const char *area, const char *start, const char *today);

/* Has a request wait for its road times, which are asked for again after so many seconds. */
enum { ROADS_ARE_KNOWN = -1, ROADS_ARE_HOPELESS = -2 };
void items_await_roads(Db *db, const char *area, const char *id, int wait_s);
/* Their ids. */
Rows *items_awaiting_roads(Db *db, const char *area);
/* The area and id of one request whose time to ask has come. It then waits so long again. */
Rows *items_take_due_roads(Db *db, int wait_s);

/* Whether the record has a visit done under that id, whatever has become of the item. */
bool items_was_done(Db *db, const char *area, const char *id);
/* The `name` of an item, removed or not; NULL if it has none. */
char *items_name(Db *db, const char *area, const char *kind, const char *id);
/* Notes the location that a request named, which items_current then gives. */
void items_tie_request(Db *db, const char *area, const char *id, const char *location);
