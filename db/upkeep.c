#include "db/upkeep.h"

#include "db/rows.h"
#include "sql_upkeep.h"

QueueGauges upkeep_queue_gauges(Db *db) {
    g_autoptr(Rows) row = db_query(db, SQL_QUEUE_GAUGES());
    return (QueueGauges){
        .queued = rows_integer(row, 0, 0),
        .running = rows_integer(row, 0, 1),
        .oldest_queued_s = rows_real(row, 0, 2),
    };
}

AllAreaGauges upkeep_area_gauges(Db *db) {
    const Rows *rows = db_select(db, SQL_AREA_GAUGES());
    AllAreaGauges areas;
    ARRAY_MAKE(db_arena(db), areas, rows_count(rows));
    for (int row = 0; row < areas.count; row++)
        areas.items[row] = (AreaGauges){
            .area = rows_text(rows, row, 0),
            .is_published = rows_boolean(rows, row, 1),
            .is_nightly = rows_boolean(rows, row, 2),
            .shortfall = rows_integer(rows, row, 3),
            .nightly_good_at = rows_integer(rows, row, 4),
            .is_nightly_failing = rows_boolean(rows, row, 5),
        };
    return areas;
}

int upkeep_expire(Db *db, int days) {
    g_autoptr(Rows) count = db_query(db, SQL_EXPIRE(integer_text(days).text));
    return (int)rows_integer(count, 0, 0);
}
