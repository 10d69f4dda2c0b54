#include "db/added_locations.h"

#include "db/rows.h"
#include "sql_added_locations.h"

AddedLocations added_locations(Db *db, const char *area) {
    const Rows *rows = db_select(db, SQL_SELECT(area));
    AddedLocations added = {arena_table(db_arena(db))};
    for (int row = 0; row < rows_count(rows); row++) {
        int *date = ARENA_NEW(db_arena(db), int);
        *date = rows_date(rows, row, 1);
        g_hash_table_insert(added.dates, (char *)rows_text(rows, row, 0), date);
    }
    return added;
}

int added_location_date(AddedLocations added, const char *id) {
    const int *date = g_hash_table_lookup(added.dates, id);
    return date ? *date : NO_DATE;
}
