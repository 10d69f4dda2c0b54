#include "db/keys.h"

#include "db/watch.h"
#include "sql_keys.h"

void keys_tell_daemons(Db *db) {
    db_execute(db, SQL_NEXT_EPOCH());
    db_notify(db, TOPIC_WATCH);
}

Rows *keys_insert(Db *db, const NewKey *key) {
    if (!key->is_link)
        keys_tell_daemons(db);
    db_execute(
        db, SQL_INSERT(key->id, key->hash, key->role, key->name, key->areas, key->sampler, key->is_link ? "t" : "f"));
    return keys_find(db, key->hash);
}

Rows *keys_find(Db *db, const char *hash) {
    return db_query(db, SQL_FIND(hash));
}

Rows *keys_list(Db *db, const char *area, const char *role, Page page) {
    return db_query(db, SQL_LIST(area, role, PAGE_CURSOR(page), PAGE_ROWS(page)));
}

bool keys_revoke(Db *db, const char *id, const char *area, const char *role) {
    if (g_strcmp0(role, "calendar") != 0)
        keys_tell_daemons(db);
    return db_execute(db, SQL_REVOKE(area, role, id)) > 0;
}

void keys_revoke_leavers(Db *db, const char *area) {
    if (db_execute(db, SQL_REVOKE_LEAVERS(area)) > 0)
        keys_tell_daemons(db);
}

Rows *keys_areas_of_sampler(Db *db, const char *sampler) {
    return db_query(db, SQL_AREAS_OF_SAMPLER(sampler));
}
