/* An area's pins. */
#pragma once

#include "db/connection.h"
#include "records/area.h"

void pins_insert(Db *db, const char *area, const AreaPin *pin);
/* Those from that date on, in the order in which they were made. */
AreaPins pins_list(Db *db, const char *area, int from, Page page);
/* NULL if there is none. */
const AreaPin *pins_find(Db *db, const char *area, const char *id);
void pins_delete(Db *db, const char *area, const char *id);
