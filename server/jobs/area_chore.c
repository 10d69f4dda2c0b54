#include "server/jobs/area_chore.h"

#include "db/areas.h"
#include "server/log.h"

/* Returns false if the database refused a statement, which is then logged and forgotten. */
static bool attempt(Db *db, const char *name, void (*step)(const Area *area)) {
    db_begin(db);
    const Area *area = areas_try_lock(db, name) ? area_open(db, name) : NULL;
    if (area)
        step(area);
    if (db_commit(db) || db_status(db) != DB_BROKEN)
        return true;
    log_message("error", "database", "in area %s: %s", name, db_error(db));
    db_reset(db);
    return false;
}

void area_chore_do(Db *db, Names areas, AreaChore chore) {
    /* The names must outlive a reset. */
    G_GNUC_UNUSED g_autoptr(Arena) names = arena_ref(db_arena(db));
    ARRAY_EACH (name, areas) {
        if (db_status(db) != DB_OK)
            return;
        if (!attempt(db, *name, chore.run) && chore.put_off)
            attempt(db, *name, chore.put_off);
    }
}
