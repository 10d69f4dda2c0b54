#include "db/visits.h"

#include "sql_visits.h"

Receipt visits_report(Db *db, const Hindsight *hindsight, const char *reports, const char *key_id) {
    g_autoptr(Rows) counts =
        db_query(db, SQL_REPORT(hindsight->area, hindsight->today, boolean_text(hindsight->assumes_done),
                                integer_text(hindsight->moment).text, reports, key_id));
    return (Receipt){(int)rows_integer(counts, 0, 0), (int)rows_integer(counts, 0, 1),
                     g_strdup(rows_text(counts, 0, 2))};
}

bool visits_withdraw(Db *db, const char *area, const char *place, const char *date, const char *key_id) {
    return db_execute(db, SQL_WITHDRAW(area, place, date, key_id)) > 0;
}

Rows *visits_list(Db *db, const char *area, const VisitFilter *filter, bool with_withdrawn, Page page) {
    return db_query(db, SQL_LIST(area, filter->place, filter->sampler, filter->from, filter->to,
                                 boolean_text(with_withdrawn), PAGE_CURSOR(page), PAGE_ROWS(page)));
}

Rows *visits_names(Db *db, const char *area) {
    return db_query(db, SQL_NAMES(area));
}

char *visits_duties(Db *db, const char *area, const char *from, const char *to) {
    return db_value(db, SQL_DUTIES(area, from, to));
}

bool visits_is_theirs(Db *db, const char *area, const char *place, const char *date, const char *sampler) {
    return db_execute(db, SQL_IS_THEIRS(area, place, date, sampler)) > 0;
}

Rows *visits_unreported(Db *db, const Hindsight *hindsight, const VisitFilter *filter) {
    return db_query(db, SQL_UNREPORTED(hindsight->area, filter->place, filter->sampler, filter->from, filter->to,
                                       hindsight->today, boolean_text(hindsight->assumes_done)));
}
