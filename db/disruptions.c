#include "db/disruptions.h"

#include "sql_disruptions.h"

void disruptions_insert(Db *db, const char *area, const NewDisruption *disruption) {
    db_execute(db, SQL_INSERT(area, disruption->id, disruption->kind, disruption->subject, disruption->from,
                              disruption->to, disruption->body, integer_text(disruption->known_from).text));
}

Rows *disruptions_list(Db *db, const char *area, const char *from, const char *absentee, Page page) {
    return db_query(db, SQL_LIST(area, from, absentee, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

char *disruptions_body(Db *db, const char *area, const char *id) {
    return db_value(db, SQL_BODY(area, id));
}

void disruptions_withdraw(Db *db, const char *area, const char *id, int64_t moment) {
    db_execute(db, SQL_WITHDRAW(area, id, integer_text(moment).text));
}

void disruptions_imply(Db *db, const char *area, const char *today, int64_t moment) {
    db_execute(db, SQL_IMPLY(area, today, integer_text(moment).text));
}
