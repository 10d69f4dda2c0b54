#include "db/items.h"

#include "sql_items.h"

Rows *items_current(Db *db, const char *area, const char *open_on, const char *admitted) {
    return db_query(db, SQL_CURRENT(area, open_on, admitted));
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

static void keep_versions(Db *db, const char *area, const char *kind, const char *items, const char *today) {
    if (g_str_equal(kind, "locations"))
        db_execute(db, SQL_KEEP_VERSIONS(area, items, today));
}

int items_upsert(Db *db, const char *area, const char *kind, const char *items, const char *today, bool is_urgent) {
    keep_versions(db, area, kind, items, today);
    return db_execute(db, SQL_UPSERT(area, kind, items, today, boolean_text(is_urgent), boolean_text(false)));
}

int items_replace(Db *db, const char *area, const char *kind, const char *items, const char *today, int *removed) {
    *removed = db_execute(db, SQL_REMOVE_OTHERS(area, kind, items, today));
    keep_versions(db, area, kind, items, today);
    return *removed + db_execute(db, SQL_UPSERT(area, kind, items, today, boolean_text(false), boolean_text(true)));
}

int items_remove(Db *db, const char *area, const char *kind, const char *id, const char *today) {
    return db_execute(db, SQL_REMOVE(area, kind, id, today));
}

void items_date_new(Db *db, const char *area, const char *start, const char *today) {
    db_execute(db, SQL_DATE_NEW(area, start, today));
}

void items_await_roads(Db *db, const char *area, const char *id, int wait_s) {
    db_execute(db, SQL_AWAIT_ROADS(area, id, integer_text(wait_s).text));
}

Rows *items_awaiting_roads(Db *db, const char *area) {
    return db_query(db, SQL_AWAITING_ROADS(area));
}

Rows *items_take_due_roads(Db *db, int wait_s) {
    return db_query(db, SQL_TAKE_DUE_ROADS(integer_text(wait_s).text));
}

bool items_was_done(Db *db, const char *area, const char *id) {
    return db_execute(db, SQL_WAS_DONE(area, id)) > 0;
}

char *items_name(Db *db, const char *area, const char *kind, const char *id) {
    return db_value(db, SQL_NAME(area, kind, id));
}

void items_tie_request(Db *db, const char *area, const char *id, const char *location) {
    db_execute(db, SQL_TIE_REQUEST(area, id, location));
}
