#include "db/maps.h"

#include "db/rows.h"
#include "sql_maps.h"

void maps_announce(Db *db, const char *digest, const char *bounds) {
    db_execute(db, SQL_ANNOUNCE(digest, bounds));
}

bool maps_cover(Db *db, const char *box) {
    return db_execute(db, SQL_COVER(box)) > 0;
}
