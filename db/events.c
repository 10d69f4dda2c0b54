#include "db/events.h"

#include "db/batch.h"
#include "sql_events.h"

void events_add(Db *db, const char *area, Events events) {
    enum { ROWS_AT_ONCE = 5000 };
    for (int first = 0; first < events.count; first += ROWS_AT_ONCE) {
        DB_SCOPE(db);
        Batch batch = batch_new(db);
        int count = MIN(ROWS_AT_ONCE, events.count - first);
        for (int i = 0; i < count; i++) {
            const Event *event = &events.items[first + i];
            batch_row(batch);
            batch_integer(batch, "number", i + 1);
            batch_text(batch, "id", event->id);
            batch_text(batch, "type", event->type);
            batch_integer(batch, "happened_at", event->happened_at);
            batch_text(batch, "data", event->data);
        }
        db_execute(db, SQL_ADD(area, integer_text(count).text, batch_parameter(batch)));
    }
}

Feed events_feed(Db *db, const char *area) {
    g_autoptr(Rows) rows = db_query(db, SQL_FEED(area));
    if (rows_count(rows) == 0)
        return (Feed){0};
    return (Feed){
        .last_number = rows_integer(rows, 0, 0),
        .erased_until = rows_integer(rows, 0, 1),
        .closed_until = rows_integer(rows, 0, 2),
    };
}

Events events_after(Db *db, const char *area, int64_t number, int limit) {
    const Rows *rows = db_select(db, SQL_AFTER(area, integer_text(number).text, integer_text(limit).text));
    Events events;
    ARRAY_MAKE(db_arena(db), events, rows_count(rows));
    for (int row = 0; row < events.count; row++)
        events.items[row] = (Event){
            .number = rows_integer(rows, row, 0),
            .id = rows_text(rows, row, 1),
            .type = rows_text(rows, row, 2),
            .happened_at = rows_integer(rows, row, 3),
            .data = rows_text(rows, row, 4),
        };
    return events;
}

void events_erase(Db *db, const char *area) {
    db_execute(db, SQL_ERASE(area));
}

void events_close(Db *db, const char *area) {
    db_execute(db, SQL_CLOSE(area));
}

int events_expire(Db *db, int days) {
    return db_execute(db, SQL_EXPIRE(integer_text(days).text));
}
