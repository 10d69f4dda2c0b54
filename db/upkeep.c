#include "db/upkeep.h"

#include "sql_upkeep.h"

Rows *upkeep_queue_gauges(Db *db) {
    return db_query(db, SQL_QUEUE_GAUGES());
}

Rows *upkeep_area_gauges(Db *db) {
    return db_query(db, SQL_AREA_GAUGES());
}

int upkeep_expire(Db *db, int days) {
    g_autoptr(Rows) count = db_query(db, SQL_EXPIRE(integer_text(days).text));
    return (int)rows_integer(count, 0, 0);
}
