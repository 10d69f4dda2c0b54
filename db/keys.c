#include "db/keys.h"

#include "db/rows.h"
#include "db/watch.h"
#include "sql_keys.h"

void keys_tell_daemons(Db *db) {
    db_execute(db, SQL_NEXT_EPOCH());
    db_notify(db, TOPIC_WATCH);
}

const Key *keys_insert(Db *db, const NewKey *key) {
    if (!key->is_link)
        keys_tell_daemons(db);
    db_execute(
        db, SQL_INSERT(key->id, key->hash, key->role, key->name, key->areas, key->sampler, boolean_text(key->is_link)));
    return keys_find(db, key->hash).key;
}

static Key read_key(const Rows *rows, int row) {
    return (Key){
        .position = rows_integer(rows, row, 0),
        .id = rows_text(rows, row, 1),
        .role = rows_text(rows, row, 2),
        .name = rows_text(rows, row, 3),
        .areas = rows_text(rows, row, 4),
        .created_at = rows_text(rows, row, 5),
        .revoked_at = rows_text(rows, row, 6),
        .sampler = rows_text(rows, row, 7),
    };
}

KeyLookup keys_find(Db *db, const char *hash) {
    const Rows *row = db_select(db, SQL_FIND(hash));
    if (rows_count(row) == 0)
        return (KeyLookup){0};
    Key *key = ARENA_NEW(db_arena(db), Key);
    *key = read_key(row, 0);
    bool any_exists = rows_boolean(row, 0, 8);
    return (KeyLookup){.key = key->id ? key : NULL, .is_keyless = !any_exists};
}

Keys keys_list(Db *db, const char *area, const char *role, Page page) {
    const Rows *rows = db_select(db, SQL_LIST(area, role, PAGE_CURSOR(page), PAGE_ROWS(page)));
    Keys keys;
    ARRAY_MAKE(db_arena(db), keys, rows_count(rows));
    for (int row = 0; row < keys.count; row++)
        keys.items[row] = read_key(rows, row);
    return keys;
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

Names keys_areas_of_sampler(Db *db, const char *sampler) {
    const Rows *rows = db_select(db, SQL_AREAS_OF_SAMPLER(sampler));
    Names areas;
    ARRAY_MAKE(db_arena(db), areas, rows_count(rows));
    for (int row = 0; row < areas.count; row++)
        areas.items[row] = rows_text(rows, row, 0);
    return areas;
}
