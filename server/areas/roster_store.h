/* Moves rosters between their text and their rows. */
#pragma once

#include "api/roster/roster_text.h"
#include "db/rosters.h"

/* Call inside a transaction. */
void roster_store(Db *db, const char *id, const RosterText *roster);
/* NULL if there is no such roster. */
RosterText *roster_load(Db *db, const char *id, const TourFilter *filter);
/* The roster's head with those tours, which it frees. */
RosterText *roster_join(Db *db, const char *id, Rows *tour_rows);
