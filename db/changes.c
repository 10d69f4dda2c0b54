#include "db/changes.h"

#include "sql_changes.h"

void changes_add(Db *db, const Change *change) {
    db_execute(db, SQL_ADD(change->key_id, change->request_id, change->area, change->method, change->path,
                           change->created, change->body));
}

Rows *changes_list(Db *db, const char *area, Page page) {
    return db_query(db, SQL_LIST(area, PAGE_CURSOR(page), PAGE_ROWS(page)));
}
