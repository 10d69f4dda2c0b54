/* The samplers, locations, laboratories and requests of areas. Lists come by kind, and then in their own order, with
 * urgent requests last. */
#pragma once

#include "db/connection.h"
#include "records/stored_item.h"

/* Those that the area's definition lists. */
StoredItems items_defined(Db *db, const char *area);
/* Those that a plan may need: all that are not removed, but for requests that were finished before that date. */
StoredItems items_in_use(Db *db, const char *area, int from);
/* Those that no published plan has had. */
StoredItems items_unplanned(Db *db, const char *area);
/* The locations that have a change for a later day than that. `page` is NULL for all. */
StoredItems items_changing_after(Db *db, const char *area, int date, const Page *page);
/* The latest day on which such a change has taken over, among those that have not been edited since; or NO_DATE. */
int items_last_effect(Db *db, const char *area, int today);
/* Those of any kind that have one of the ids, removed ones too. */
StoredItems items_with_ids(Db *db, const char *area, Names ids);
/* The ids of the locations and listed requests that were removed on that date or later. */
Names items_removed_places(Db *db, const char *area, int since);
/* Each location that the area has had. */
StoredItems items_all_locations(Db *db, const char *area);
StoredItems items_list(Db *db, const char *area, ItemKind kind, Page page);
/* NULL if there is none, or it is removed. */
const StoredItem *items_find(Db *db, const char *area, ItemKind kind, const char *id);

/* The ended versions of those locations, by id and then oldest first. */
ItemVersions items_versions(Db *db, const char *area, Names ids);
/* The same of all locations, but only versions that may have had seasons. */
ItemVersions items_seasonal_versions(Db *db, const char *area);

typedef struct {
    ItemKind kind;
    const char *id, *name;
} ItemName;
typedef ARRAY_OF(ItemName) ItemNames;

/* Of the items that have a name, removed ones too. `id` is NULL for all. */
ItemNames items_names(Db *db, const char *area, const char *id);

void items_save(Db *db, const char *area, const ItemChanges *changes);
/* For locations that are first planned from `start`: gives that date to a version that ends after it. */
void items_date_standing_versions(Db *db, const char *area, Names ids, int start);
void items_remove(Db *db, const char *area, ItemKind kind, Names ids, int today);

/* Stores each request's `finished_on`. */
void items_mark_finished(Db *db, const char *area, StoredItems requests);
/* Takes that mark off the requests of those ids, or off all that were finished from that date on. */
void items_unmark_finished(Db *db, const char *area, Names ids);
void items_unmark_finished_from(Db *db, const char *area, int date);

/* Has a request wait for its road times, which are asked for again after so many seconds. */
enum { ROADS_ARE_KNOWN = -1, ROADS_ARE_HOPELESS = -2 };
void items_await_roads(Db *db, const char *area, const char *id, int wait_s);
/* Their ids. */
Names items_awaiting_roads(Db *db, const char *area);

typedef struct {
    const char *area, *id; /* NULL if there is none */
} WaitingRequest;

/* One request whose time to ask has come. It then waits so long again. */
WaitingRequest items_take_due_roads(Db *db, int wait_s);
