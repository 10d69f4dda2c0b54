/* The locations that joined an area after its first publish. */
#pragma once

#include "db/connection.h"

typedef struct {
    GHashTable *dates; /* by id */
} AddedLocations;

AddedLocations added_locations(Db *db, const char *area);
/* The day from which its first version held; NO_DATE for one of the area's first locations. */
int added_location_date(AddedLocations added, const char *id);
