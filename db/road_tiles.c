#include "db/road_tiles.h"

Rows *road_tiles_list(Db *db, const char *profile, const char *places, Page page) {
    return db_query(
        db,
        "SELECT position, array_to_string(sources, ';'), array_to_string(destinations, ';'), answer FROM road_tiles "
        "WHERE profile = $1 AND sources && string_to_array($2, ';') AND position > $3 ORDER BY position LIMIT $4",
        profile, places, PAGE_PARAMETERS(page));
}

void road_tiles_insert(Db *db, const char *profile, const char *sources, const char *destinations, const char *answer) {
    db_execute(db,
               "INSERT INTO road_tiles (profile, sources, destinations, answer) "
               "VALUES ($1, string_to_array($2, ';'), string_to_array($3, ';'), $4)",
               profile, sources, destinations, answer);
}
