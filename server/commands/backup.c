/* Runs PostgreSQL's own dump and restore on the daemon's database, which may be the private one. */
#include <errno.h>
#include <glib/gstdio.h>
#include <sys/stat.h>

#include "db/health.h"
#include "db/migrate.h"
#include "server/commands/database.h"
#include "server/commands/service_settings.h"

/* The URL goes in the environment, where other users cannot read its password. */
static bool run_tool(const char *url, const char **arguments) {
    g_auto(GStrv) environment = db_url_environment(url);
    g_autoptr(GError) error = NULL;
    int status;
    if (g_spawn_sync(NULL, (char **)arguments, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, &status,
                     &error) &&
        g_spawn_check_wait_status(status, &error))
        return true;
    return complain(false, "%s failed: %s", arguments[0], error->message);
}

/* PostgreSQL's tools change their session and rely on keeping it. */
static int refuse_pooler(void) {
    return complain(EXIT_BAD_INPUT, "that address is a pooler in transaction mode, through which a backup or restore "
                                    "may come out wrong; give --database with PostgreSQL's own host and port");
}

/* An earlier backup of that name is replaced only by a whole one. */
static int back_up(const char *url, void *path) {
    g_autoptr(Db) db = db_new(url);
    if (!db_has_schema(db))
        return db_status(db) == DB_OK
                   ? complain(EXIT_BAD_INPUT, "Roundsman has never used that database, so there is nothing to back up; "
                                              "give the daemon's --database or --data-dir")
                   : complain(EXIT_OTHER_FAILURE, "cannot use the database: %s", db_error(db));
    if (health_shares_sessions(url))
        return refuse_pooler();
    g_autofree char *partial = g_strconcat(path, ".partial", NULL);
    umask(077);
    if (!run_tool(url, (const char *[]){"pg_dump", "--format=custom", "--file", partial, NULL})) {
        g_unlink(partial);
        return EXIT_OTHER_FAILURE;
    }
    return g_rename(partial, path) == 0
               ? EXIT_OK
               : complain(EXIT_OTHER_FAILURE, "cannot write %s: %s", (char *)path, g_strerror(errno));
}

static int restore(const char *url, void *path) {
    g_autoptr(Db) db = db_new(url);
    if (db_has_schema(db))
        return complain(EXIT_BAD_INPUT, "that database is in use already; restore into a new one, or a new --data-dir");
    if (!db_suits(db) && db_status(db) == DB_BROKEN)
        return complain(EXIT_OTHER_FAILURE, "cannot use the database: %s", db_error(db));
    db_reset(db);
    if (health_shares_sessions(url))
        return refuse_pooler();
    if (!run_tool(url, (const char *[]){"pg_restore", "--single-transaction", "--no-owner", "--no-privileges",
                                        "--dbname=application_name=roundsman", "--", path, NULL}))
        return EXIT_OTHER_FAILURE;
    return db_migrate(db) ? EXIT_OK
                          : complain(EXIT_OTHER_FAILURE, "cannot use the restored database: %s", db_error(db));
}

static int run_on_file(char **arguments, const char *summary, int (*action)(const char *url, void *path)) {
    g_auto(DatabaseFlags) database = {0};
    g_auto(GStrv) operands = parse_arguments(
        arguments, &(Usage){"FILE", 1, summary, (GOptionEntry[]){DATABASE_FLAG_ENTRIES(database), {0}}});
    if (!operands || !service_settle_database(&database))
        return EXIT_BAD_INPUT;
    if (g_str_equal(operands[0], "-"))
        return complain(EXIT_BAD_INPUT, "a backup cannot go through a pipe; name a file");
    if (action == back_up && database_is_unborn(&database))
        return complain(EXIT_BAD_INPUT, "there is no database in %s; give the daemon's --data-dir or --database",
                        database.data_dir);
    return with_database(&database, action, operands[0]);
}

int command_backup(char **arguments) {
    return run_on_file(arguments, "Writes the whole database to FILE, as of one moment. The daemon may be running.",
                       back_up);
}

int command_restore(char **arguments) {
    return run_on_file(arguments, "Fills a new database from a backup.", restore);
}
