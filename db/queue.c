#include "db/queue.h"

#include "db/rows.h"
#include "sql_queue.h"

bool queue_claim(Db *db, Claim *claim, bool only_pressing, bool is_alone, const char *map_bounds) {
    g_autoptr(Rows) rows = db_query(db, SQL_CLAIM(boolean_text(only_pressing), boolean_text(is_alone), map_bounds));
    if (rows_count(rows) == 0)
        return false;
    *claim = (Claim){.attempt = (int)rows_integer(rows, 0, 1),
                     .stop_requested = rows_boolean(rows, 0, 2),
                     .is_pressing = rows_boolean(rows, 0, 3),
                     .runs_alone = rows_boolean(rows, 0, 4)};
    g_strlcpy(claim->job_id, rows_text(rows, 0, 0), sizeof claim->job_id);
    return true;
}

bool queue_renew(Db *db, Claim *claim, const char *progress) {
    g_autoptr(Rows) rows = db_query(db, SQL_RENEW(claim->job_id, integer_text(claim->attempt).text, progress));
    claim->stop_requested |= rows_boolean(rows, 0, 0);
    return rows_count(rows) > 0;
}

bool queue_succeed(Db *db, const Claim *claim, const char *roster_id, const char *progress) {
    return db_execute(db, SQL_SUCCEED(claim->job_id, integer_text(claim->attempt).text, roster_id, progress)) > 0;
}

bool queue_fail(Db *db, const Claim *claim, const char *error) {
    return db_execute(db, SQL_FAIL(claim->job_id, integer_text(claim->attempt).text, error)) > 0;
}

bool queue_set_unservable(Db *db, const Claim *claim, const char *unservable) {
    return db_execute(db, SQL_SET_UNSERVABLE(claim->job_id, integer_text(claim->attempt).text, unservable)) > 0;
}

bool queue_restart(Db *db, const Claim *claim) {
    return db_execute(db, SQL_RELEASE(claim->job_id, integer_text(claim->attempt).text, "1")) > 0;
}

bool queue_release(Db *db, const Claim *claim) {
    return db_execute(db, SQL_RELEASE(claim->job_id, integer_text(claim->attempt).text, "0")) > 0;
}

ReapedJobs queue_reap(Db *db, const char *error) {
    const Rows *rows = db_select(db, SQL_REAP(error));
    ReapedJobs reaped;
    ARRAY_MAKE(db_arena(db), reaped, rows_count(rows));
    for (int row = 0; row < reaped.count; row++)
        reaped.items[row] = (ReapedJob){rows_text(rows, row, 0), job_state_named(rows_text(rows, row, 1))};
    return reaped;
}
