#include "db/rosters.h"

#include "sql_rosters.h"

Rows *rosters_new_tour_ids(Db *db, int count) {
    return db_query(db, SQL_NEW_TOUR_IDS(integer_text(count).text));
}

void rosters_insert(Db *db, const char *id, const char *head, const char *tour_ids, const char *tour_dates) {
    db_execute(db, SQL_INSERT(id, head, tour_ids, tour_dates));
}

void rosters_insert_tours(Db *db, const char *id, const char *tours) {
    db_execute(db, SQL_INSERT_TOURS(id, tours));
}

Rows *rosters_span(Db *db, const char *id) {
    return db_query(db, SQL_SPAN(id));
}

bool rosters_exists(Db *db, const char *id) {
    return db_execute(db, SQL_EXISTS(id)) > 0;
}

Rows *rosters_head(Db *db, const char *id, bool is_wanted) {
    return db_query(db, SQL_HEAD(id, boolean_text(is_wanted)));
}

Rows *rosters_tours(Db *db, const char *id, const TourFilter *filter) {
    return db_query(db, SQL_TOURS(id, filter->from, filter->to, filter->sampler, filter->text));
}

int64_t rosters_shortfall(Db *db, const char *id) {
    g_autoptr(Rows) row = db_query(db, SQL_SHORTFALL(id));
    return rows_integer(row, 0, 0);
}
