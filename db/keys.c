#include "db/keys.h"

#include <string.h>

#include "db/watch.h"

#define COLUMNS "position, id, role, name, areas, " SQL_INSTANT("created_at") ", " SQL_INSTANT("revoked_at")
#define OF_CALENDAR_AREA "($1::text IS NULL OR (role = 'calendar' AND areas ? $1))"

static void tell_daemons(Db *db) {
    db_script(db, "UPDATE key_epoch SET epoch = epoch + 1");
    db_notify(db, TOPIC_WATCH);
}

Rows *keys_insert(Db *db, const NewKey *key) {
    if (strcmp(key->role, "calendar") != 0)
        tell_daemons(db);
    return db_query(db, "INSERT INTO keys (id, hash, role, name, areas) VALUES ($1, $2, $3, $4, $5) RETURNING " COLUMNS,
                    key->id, key->hash, key->role, key->name, key->areas);
}

Rows *keys_find(Db *db, const char *hash) {
    return db_query(db,
                    "SELECT " COLUMNS ", EXISTS (SELECT FROM keys WHERE role IN ('admin', 'scheduler', 'dispatch')) "
                    "FROM (SELECT) AS one LEFT JOIN keys ON hash = $1 AND revoked_at IS NULL",
                    hash);
}

Rows *keys_list(Db *db, const char *calendar_area, Page page) {
    return db_query(
        db, "SELECT " COLUMNS " FROM keys WHERE " OF_CALENDAR_AREA " AND position > $2 ORDER BY position LIMIT $3",
        calendar_area, PAGE_PARAMETERS(page));
}

bool keys_revoke(Db *db, const char *id, const char *calendar_area) {
    if (!calendar_area)
        tell_daemons(db);
    return db_execute(db,
                      "UPDATE keys SET revoked_at = coalesce(revoked_at, now()) WHERE id = $2 AND " OF_CALENDAR_AREA,
                      calendar_area, id) > 0;
}
