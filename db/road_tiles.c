#include "db/road_tiles.h"

#include "db/rows.h"
#include "sql_road_tiles.h"

RoadTiles road_tiles_list(Db *db, const char *profile, const char *places, Page page) {
    const Rows *rows = db_select(db, SQL_LIST(profile, places, PAGE_CURSOR(page), PAGE_ROWS(page)));
    RoadTiles tiles;
    ARRAY_MAKE(db_arena(db), tiles, rows_count(rows));
    for (int row = 0; row < tiles.count; row++)
        tiles.items[row] = (RoadTile){
            .position = rows_integer(rows, row, 0),
            .sources = rows_text(rows, row, 1),
            .destinations = rows_text(rows, row, 2),
            .answer = rows_text(rows, row, 3),
        };
    return tiles;
}

void road_tiles_insert(Db *db, const char *profile, const char *sources, const char *destinations, const char *answer) {
    db_execute(db, SQL_INSERT(profile, sources, destinations, answer));
}

int64_t road_tiles_first(Db *db, const char *profile) {
    g_autoptr(Rows) row = db_query(db, SQL_FIRST(profile));
    return rows_integer(row, 0, 0);
}
