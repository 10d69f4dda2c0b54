/* Moves rosters between their text and their rows. */
#pragma once

#include "api/roster/roster_text.h"
#include "db/rosters.h"

/* Call inside a transaction. A tour that the area, which may be NULL, has published is not stored again. */
void roster_store(Db *db, const char *id, const char *area, const RosterText *roster);
/* NULL if there is no such roster. Without its head, that is an empty object. */
RosterText *roster_load(Db *db, const char *id, const TourFilter *filter, bool with_head);
/* The roster's head with those tours. */
RosterText *roster_join(Db *db, const char *id, StoredTours tours, bool with_head);
