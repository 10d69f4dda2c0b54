/* Each area's feed of events. */
#pragma once

#include "db/connection.h"
#include "records/event.h"

/* Numbers and stores them, in one statement for up to some thousands. Call it with the area locked. */
void events_add(Db *db, const char *area, Events events);
/* All zero if the area has had no event. */
Feed events_feed(Db *db, const char *area);
/* The oldest that are kept after that number, in order. */
Events events_after(Db *db, const char *area, int64_t number, int limit);

/* For an area that is being deleted: the first removes its events, and the second follows those that tell of it. */
void events_erase(Db *db, const char *area);
void events_close(Db *db, const char *area);

/* Removes some that are older than that, but none that an area's webhook has yet to take. Returns how many. */
int events_expire(Db *db, int days);
