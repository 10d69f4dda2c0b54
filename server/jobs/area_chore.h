/* Does a chore for each of several areas, so that one area's failure does not hold up the others. */
#pragma once

#include "server/areas/area.h"

typedef struct {
    /* These two run in a transaction with the area locked. Another daemon may have done the chore by then. */
    void (*run)(const Area *area);
    void (*put_off)(const Area *area); /* after the database has refused the chore */
} AreaChore;

/* An area that somebody else has locked is left for the next time. It stops if the database is away. */
void area_chore_do(Db *db, Names areas, AreaChore chore);
