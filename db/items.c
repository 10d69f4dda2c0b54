#include "db/items.h"

#include "sql_items.h"

Rows *items_current(Db *db, const char *area, const char *open_on) {
    return db_query(db, SQL_CURRENT(area, open_on));
}

Rows *items_ever(Db *db, const char *area) {
    return db_query(db, SQL_EVER(area));
}

Rows *items_find(Db *db, const char *area, const char *kind, const char *id) {
    return db_query(db, SQL_LIST(area, kind, id, "0", "1"));
}

Rows *items_list(Db *db, const char *area, const char *kind, Page page) {
    return db_query(db, SQL_LIST(area, kind, NULL, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

int items_upsert(Db *db, const char *area, const char *kind, const char *items, bool is_urgent) {
    return db_execute(db, SQL_UPSERT(area, kind, items, boolean_text(is_urgent), boolean_text(false)));
}

int items_replace(Db *db, const char *area, const char *kind, const char *items, const char *today) {
    int removed = db_execute(db, SQL_REMOVE_OTHERS(area, kind, items, today));
    return removed + db_execute(db, SQL_UPSERT(area, kind, items, boolean_text(false), boolean_text(true)));
}

int items_remove(Db *db, const char *area, const char *kind, const char *id, const char *today) {
    return db_execute(db, SQL_REMOVE(area, kind, id, today));
}
