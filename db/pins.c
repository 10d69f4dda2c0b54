#include "db/pins.h"

#include "sql_pins.h"

void pins_insert(Db *db, const char *area, const NewPin *pin) {
    db_execute(db,
               SQL_INSERT(area, pin->id, pin->place, pin->duty, pin->sampler, pin->date, pin->instead_of, pin->body));
}

Rows *pins_list(Db *db, const char *area, const char *from, Page page) {
    return db_query(db, SQL_LIST(area, from, NULL, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

Rows *pins_find(Db *db, const char *area, const char *id) {
    return db_query(db, SQL_LIST(area, NULL, id, "0", "1"));
}

void pins_delete(Db *db, const char *area, const char *id) {
    db_execute(db, SQL_DELETE(area, id));
}
