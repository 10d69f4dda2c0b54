/* Stored items as they stand today. db/ gives a location's latest version, which may be one for a later day. */
#pragma once

#include "records/coming_item.h"
#include "server/areas/area.h"

/* The same items, with each that has a coming change set back to today. They live in db_arena. */
StoredItems area_standing_items(const Area *area, StoredItems stored);
