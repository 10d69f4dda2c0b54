#include "db/keys.h"

#include <string.h>

#include "db/watch.h"
#include "sql_keys.h"

static void tell_daemons(Db *db) {
    db_execute(db, SQL_NEXT_EPOCH());
    db_notify(db, TOPIC_WATCH);
}

Rows *keys_insert(Db *db, const NewKey *key) {
    if (strcmp(key->role, "calendar") != 0)
        tell_daemons(db);
    db_execute(db, SQL_INSERT(key->id, key->hash, key->role, key->name, key->areas));
    return keys_find(db, key->hash);
}

Rows *keys_find(Db *db, const char *hash) {
    return db_query(db, SQL_FIND(hash));
}

Rows *keys_list(Db *db, const char *calendar_area, Page page) {
    return db_query(db, SQL_LIST(calendar_area, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

bool keys_revoke(Db *db, const char *id, const char *calendar_area) {
    if (!calendar_area)
        tell_daemons(db);
    return db_execute(db, SQL_REVOKE(calendar_area, id)) > 0;
}
