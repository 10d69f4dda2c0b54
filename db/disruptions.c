#include "db/disruptions.h"

void disruptions_insert(Db *db, const char *area, const NewDisruption *disruption) {
    db_execute(db,
               "INSERT INTO disruptions (area, id, kind, subject, first_day, last_day, body) VALUES ($1, $2, $3, $4, "
               "$5, $6, $7)",
               area, disruption->id, disruption->kind, disruption->subject, disruption->from, disruption->to,
               disruption->body);
}

Rows *disruptions_list(Db *db, const char *area, const char *from, Page page) {
    return db_query(
        db,
        "SELECT position, body FROM disruptions WHERE area = $1 AND last_day >= coalesce($2::date, '-infinity') "
        "AND position > $3 ORDER BY position LIMIT $4",
        area, from, PAGE_PARAMETERS(page));
}

char *disruptions_body(Db *db, const char *area, const char *id) {
    return db_value(db, "SELECT body FROM disruptions WHERE area = $1 AND id = $2", area, id);
}

void disruptions_delete(Db *db, const char *area, const char *id) {
    db_execute(db, "DELETE FROM disruptions WHERE area = $1 AND id = $2", area, id);
}
