#include "db/stale_causes.h"

#include "db/rows.h"
#include "sql_stale_causes.h"

void stale_causes_add(Db *db, const char *area, const StaleCause *cause) {
    db_execute(db, SQL_ADD(area, cause->kind, cause->subject, cause->message, DATE_PARAMETER(cause->from),
                           DATE_PARAMETER(cause->to)));
}

StaleCauses stale_causes_unseen(Db *db, const char *area, int from, int to, int most) {
    const Rows *rows =
        db_select(db, SQL_UNSEEN(area, DATE_PARAMETER(from), DATE_PARAMETER(to), integer_text(most).text));
    StaleCauses causes;
    ARRAY_MAKE(db_arena(db), causes, rows_count(rows));
    for (int row = 0; row < causes.count; row++) {
        causes.items[row] = stale_cause_of(rows_text(rows, row, 0), rows_text(rows, row, 1));
        causes.items[row].message = rows_text(rows, row, 2);
        causes.items[row].at = rows_text(rows, row, 3);
    }
    return causes;
}
