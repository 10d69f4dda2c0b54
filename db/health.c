#include "db/health.h"

#include "db/rows.h"
#include "sql_health.h"

enum { SESSION_TRIES = 5 };

bool health_is_writable(Db *db, bool tries_disk) {
    g_autoptr(Rows) read_only = db_query(db, SQL_IS_READ_ONLY());
    if (rows_boolean(read_only, 0, 0))
        db_fail(db, DB_UNAVAILABLE, "it is a standby or read-only, and no other host is its primary");
    if (tries_disk) {
        db_begin_reading(db);
        db_execute(db, SQL_TAKE_LITTLE_MEMORY());
        db_execute(db, SQL_SPILL());
        db_rollback(db);
    }
    return db_status(db) == DB_OK;
}

bool health_shares_sessions(const char *url) {
    g_autoptr(Db) own = db_new(url), other = db_new(url);
    g_autofree char *first = db_value(own, SQL_SESSION());
    for (int i = 0; first && i < SESSION_TRIES; i++) {
        g_autofree char *again = db_value(own, SQL_SESSION()), *others = db_value(other, SQL_SESSION());
        if ((again && !g_str_equal(again, first)) || g_strcmp0(others, first) == 0)
            return true;
    }
    return false;
}
