#include "db/watch.h"

Rows *watch_versions(Db *db) {
    return db_query_with(
        db,
        "SELECT name, publication FROM areas WHERE publication IS NOT NULL UNION ALL SELECT '', epoch FROM key_epoch",
        0, NULL);
}
