#include "db/watch.h"

#include "db/rows.h"
#include "sql_watch.h"

WatchList watch_versions(Db *db) {
    const Rows *rows = db_select(db, SQL_VERSIONS());
    WatchList list;
    ARRAY_MAKE(db_arena(db), list, rows_count(rows));
    for (int row = 0; row < list.count; row++)
        list.items[row] = (Watched){.name = rows_text(rows, row, 0), .version = rows_text(rows, row, 1)};
    return list;
}
