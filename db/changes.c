#include "db/changes.h"

#include "db/rows.h"
#include "sql_changes.h"

void changes_add(Db *db, const Change *change) {
    db_execute(db, SQL_ADD(change->key_id, change->request_id, change->area, change->method, change->path,
                           change->created, change->body));
}

static RecordedChange read_change(const Rows *rows, int row) {
    return (RecordedChange){
        .position = rows_integer(rows, row, 0),
        .made_at = rows_text(rows, row, 1),
        .key_name = rows_text(rows, row, 2),
        .change.key_id = rows_text(rows, row, 3),
        .change.request_id = rows_text(rows, row, 4),
        .change.area = rows_text(rows, row, 5),
        .change.method = rows_text(rows, row, 6),
        .change.path = rows_text(rows, row, 7),
        .change.created = rows_text(rows, row, 8),
        .change.body = rows_text(rows, row, 9),
    };
}

RecordedChanges changes_list(Db *db, const char *area, Page page) {
    const Rows *rows = db_select(db, SQL_LIST(area, PAGE_CURSOR(page), PAGE_ROWS(page)));
    RecordedChanges changes;
    ARRAY_MAKE(db_arena(db), changes, rows_count(rows));
    for (int row = 0; row < changes.count; row++)
        changes.items[row] = read_change(rows, row);
    return changes;
}
