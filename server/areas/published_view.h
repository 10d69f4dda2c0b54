/* An area's published days as one roster, which several publications may have had a part in. */
#pragma once

#include "api/roster/roster_text.h"
#include "db/rosters.h"
#include "server/areas/area.h"

/* Those tours, under the head of the newest roster in force. If others are in force too, the head spans them all, lists
 * them as `parts`, and has the shortfalls of each one's own days. NULL if nothing was ever published. */
RosterText *published_roster(const Area *area, StoredTours tours, bool with_head);

/* Writes `stale`: what has changed since the days from today on were planned. */
void put_stale(GString *out, const Area *area);
