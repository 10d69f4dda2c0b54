#include "db/rosters.h"

#include "sql_rosters.h"

void rosters_insert(Db *db, const char *id, const char *head) {
    db_execute(db, SQL_INSERT(id, head));
}

void rosters_insert_tours(Db *db, const char *id, int first_position, const char *tours) {
    db_execute(db, SQL_INSERT_TOURS(id, integer_text(first_position).text, tours));
}

bool rosters_exists(Db *db, const char *id) {
    return db_execute(db, SQL_EXISTS(id)) > 0;
}

Rows *rosters_head(Db *db, const char *id) {
    return db_query(db, SQL_HEAD(id));
}

Rows *rosters_tours(Db *db, const char *id, const TourFilter *filter) {
    return db_query(db, SQL_TOURS(id, filter->from, filter->to, filter->sampler, filter->text));
}
