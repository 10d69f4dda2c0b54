#include "db/history.h"

#include "sql_history.h"

Rows *history_before(Db *db, const Hindsight *hindsight, const char *from, const char *start_date) {
    return db_query(
        db, SQL_BEFORE(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done), from, start_date));
}

char *history_today(Db *db, const Hindsight *hindsight) {
    return db_value(db, SQL_TODAY(hindsight->area, hindsight->today));
}

int history_lapsed(Db *db, const Hindsight *hindsight, int utc_offset_s) {
    g_autoptr(Rows) count =
        db_query(db, SQL_LAPSED(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done),
                                integer_text(utc_offset_s).text));
    return (int)rows_integer(count, 0, 0);
}

Rows *history_records(Db *db, const Hindsight *hindsight, const char *place) {
    return db_query(db, SQL_RECORDS(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done),
                                    integer_text(hindsight->moment).text, place));
}
