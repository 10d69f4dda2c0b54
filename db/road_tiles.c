#include "db/road_tiles.h"

#include "sql_road_tiles.h"

Rows *road_tiles_list(Db *db, const char *profile, const char *places, Page page) {
    return db_query(db, SQL_LIST(profile, places, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

void road_tiles_insert(Db *db, const char *profile, const char *sources, const char *destinations, const char *answer) {
    db_execute(db, SQL_INSERT(profile, sources, destinations, answer));
}

char *road_tiles_first(Db *db, const char *profile) {
    return db_value(db, SQL_FIRST(profile));
}
