#include "db/pins.h"

#include "db/batch.h"
#include "sql_pins.h"

void pins_insert(Db *db, const char *area, const AreaPin *pin) {
    const PinRecord *visit = &pin->pin;
    db_execute(db, SQL_INSERT(area, pin->id, visit->place, empty_if_null(visit->duty), empty_if_null(visit->sampler),
                              DATE_PARAMETER(visit->date), DATE_PARAMETER(visit->instead_of), pin->body));
}

static AreaPins select_pins(Db *db, Statement statement) {
    const Rows *rows = db_select(db, statement);
    AreaPins pins;
    ARRAY_MAKE(db_arena(db), pins, rows_count(rows));
    for (int row = 0; row < pins.count; row++)
        pins.items[row] = (AreaPin){
            .position = rows_integer(rows, row, 0),
            .id = rows_text(rows, row, 1),
            .pin.place = rows_text(rows, row, 2),
            .pin.duty = rows_text(rows, row, 3),
            .pin.sampler = rows_text(rows, row, 4),
            .pin.date = rows_date(rows, row, 5),
            .pin.instead_of = rows_date(rows, row, 6),
            .body = rows_text(rows, row, 7),
            .is_published = rows_boolean(rows, row, 8),
        };
    return pins;
}

AreaPins pins_list(Db *db, const char *area, int from, Page page) {
    return select_pins(db, SQL_LIST(area, DATE_PARAMETER(from), NULL, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

const AreaPin *pins_find(Db *db, const char *area, const char *id) {
    return select_pins(db, SQL_LIST(area, NULL, id, "0", "1")).items;
}

void pins_delete(Db *db, const char *area, const char *id) {
    db_execute(db, SQL_DELETE(area, id));
}
