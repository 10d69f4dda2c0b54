#include "db/history.h"

#include "sql_history.h"

int history_report(Db *db, const Hindsight *hindsight, const char *reports, const char *key_id, int *surprises) {
    g_autoptr(Rows) counts = db_query(
        db, SQL_REPORT(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done), reports, key_id));
    *surprises = (int)rows_integer(counts, 0, 1);
    return (int)rows_integer(counts, 0, 0);
}

Rows *history_list(Db *db, const char *area, const VisitFilter *filter, Page page) {
    return db_query(db, SQL_LIST(area, filter->place, filter->sampler, filter->from, filter->to, PAGE_CURSOR(page),
                                 PAGE_ROWS(page)));
}

Rows *history_before(Db *db, const Hindsight *hindsight, const char *from, const char *start_date) {
    return db_query(
        db, SQL_BEFORE(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done), from, start_date));
}

Rows *history_done_on(Db *db, const char *area, const char *date) {
    return db_query(db, SQL_DONE_ON(area, date));
}

Rows *history_records(Db *db, const Hindsight *hindsight, const VisitFilter *filter) {
    return db_query(db, SQL_RECORDS(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done),
                                    filter->place, filter->from, filter->to));
}
