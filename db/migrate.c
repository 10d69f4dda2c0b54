#include "db/migrate.h"

#include "db/rows.h"
#include "embedded_migrations.h"
#include "sql_migrate.h"

bool db_suits(Db *db) {
    g_autofree char *encoding = db_value(db, SQL_ENCODING());
    if (encoding && g_strcmp0(encoding, "UTF8") != 0)
        db_fail(db, DB_BROKEN, "the database's encoding is not UTF8; create it with ENCODING 'UTF8'");
    return db_status(db) == DB_OK;
}

bool db_migrate(Db *db) {
    db_begin(db);
    db_suits(db);
    db_script(db, SQL_PREPARE().sql);
    g_autoptr(Rows) latest = db_query(db, SQL_LATEST());
    int64_t applied = rows_integer(latest, 0, 0), known = G_N_ELEMENTS(EMBEDDED_MIGRATIONS);
    if (applied > known)
        db_fail(db, DB_BROKEN, "the database's schema is newer than this program's; upgrade Roundsman");
    for (int64_t i = applied; i < known; i++) {
        db_script(db, EMBEDDED_MIGRATIONS[i].data);
        db_execute(db, SQL_RECORD(integer_text(i + 1).text, EMBEDDED_MIGRATIONS[i].name));
    }
    return db_commit(db);
}

bool db_is_behind(Db *db) {
    g_autoptr(Rows) latest = db_query(db, SQL_LATEST());
    return latest && rows_integer(latest, 0, 0) < (int64_t)G_N_ELEMENTS(EMBEDDED_MIGRATIONS);
}

bool db_has_schema(Db *db) {
    return db_execute(db, SQL_HAS_SCHEMA()) > 0;
}
