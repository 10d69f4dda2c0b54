#include "db/item_ids.h"

#include "db/rows.h"
#include "sql_item_ids.h"

ListedIds item_ids_all(Db *db, const char *area) {
    const Rows *rows = db_select(db, SQL_ALL(area));
    ListedIds ids;
    ARRAY_MAKE(db_arena(db), ids, rows_count(rows));
    for (int row = 0; row < ids.count; row++)
        ids.items[row] = (ListedId){rows_text(rows, row, 0), rows_text(rows, row, 1)};
    return ids;
}
