/* Reads as much of locations' histories as it takes to judge some days. */
#pragma once

#include "api/areas/history_window.h"
#include "server/areas/area.h"

/* So that years of a large area's visits are never in memory together. */
enum { HISTORIES_AT_ONCE = 250 };

typedef ARRAY_OF(LocationHistory) LocationHistories;

/* One for each of the locations, in their order, in db_arena. A window that reaches a day that has not ended brings all
 * that is planned too. */
LocationHistories area_location_histories(const Area *area, StoredItems locations, HistoryWindow window);

/* Up to HISTORIES_AT_ONCE of them, from that index on. */
static inline StoredItems locations_batch(StoredItems locations, int first) {
    return (StoredItems){.items = locations.items + first, .count = MIN(HISTORIES_AT_ONCE, locations.count - first)};
}
