#include "db/migrate.h"

#include "embedded_migrations.h"

/* "ROUNDSMN" as a number. A transaction's lock, unlike a session's, survives a connection pooler. */
#define MIGRATION_LOCK "5931053060815932750"

bool db_migrate(Db *db) {
    db_begin(db);
    g_autofree char *encoding = db_value(db, "SELECT current_setting($1)", "server_encoding");
    if (encoding && g_strcmp0(encoding, "UTF8") != 0)
        db_fail(db, DB_BROKEN, "the database's encoding is not UTF8; create it with ENCODING 'UTF8'");
    db_script(db, "SELECT pg_advisory_xact_lock(" MIGRATION_LOCK ");"
                  "CREATE TABLE IF NOT EXISTS schema_migrations ("
                  "  version integer PRIMARY KEY, name text NOT NULL, applied_at timestamptz NOT NULL DEFAULT now())");
    g_autoptr(Rows) latest = db_query_with(db, "SELECT max(version) FROM schema_migrations", 0, NULL);
    int64_t applied = rows_integer(latest, 0, 0), known = G_N_ELEMENTS(EMBEDDED_MIGRATIONS);
    if (applied > known)
        db_fail(db, DB_BROKEN, "the database's schema is newer than this program's; upgrade Roundsman");
    for (int64_t i = applied; i < known; i++) {
        db_script(db, EMBEDDED_MIGRATIONS[i].data);
        db_execute(db, "INSERT INTO schema_migrations (version, name) VALUES ($1, $2)", integer_text(i + 1).text,
                   EMBEDDED_MIGRATIONS[i].name);
    }
    return db_commit(db);
}

bool db_is_ready(Db *db) {
    db_script(db, "SELECT FROM schema_migrations LIMIT 1");
    return db_status(db) == DB_OK;
}
