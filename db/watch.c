#include "db/watch.h"

#include "sql_watch.h"

Rows *watch_versions(Db *db) {
    return db_query(db, SQL_VERSIONS());
}
