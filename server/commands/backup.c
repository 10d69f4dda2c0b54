/* Runs PostgreSQL's own dump and restore on the daemon's database, which may be the private one. */
#include <errno.h>
#include <glib/gstdio.h>
#include <sys/stat.h>

#include "db/health.h"
#include "db/migrate.h"
#include "server/commands/database.h"
#include "server/commands/service_settings.h"

/* The URL goes in the environment, where other users cannot read its password. The tool says itself why it failed.
 * `output` may be NULL. */
static bool run_tool(const char *url, const char **arguments, char **output) {
    g_auto(GStrv) environment = db_url_environment(url);
    g_autoptr(GError) error = NULL;
    int status;
    if (!g_spawn_sync(NULL, (char **)arguments, environment, G_SPAWN_SEARCH_PATH, NULL, NULL, output, NULL, &status,
                      &error))
        return complain(false, "cannot run %s: %s", arguments[0], error->message);
    return g_spawn_check_wait_status(status, NULL);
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
    g_autofree char *folder = g_path_get_dirname(path);
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR))
        return complain(EXIT_OTHER_FAILURE, "there is no folder %s; make it, or name another", folder);
    if (!run_tool(url, (const char *[]){"pg_dump", "--format=custom", "--file", partial, NULL}, NULL)) {
        g_unlink(partial);
        return complain(EXIT_OTHER_FAILURE, "pg_dump failed, so no backup was written");
    }
    return g_rename(partial, path) == 0
               ? EXIT_OK
               : complain(EXIT_OTHER_FAILURE, "cannot write %s: %s", (char *)path, g_strerror(errno));
}

static int fail_to_restore(void) {
    return complain(EXIT_OTHER_FAILURE,
                    "pg_restore failed, so nothing was restored; check that the file is a whole backup");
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
    g_autofree char *contents = NULL;
    if (!run_tool(url, (const char *[]){"pg_restore", "--list", "--", path, NULL}, &contents))
        return fail_to_restore();
    if (!g_regex_match_simple(" TABLE DATA .+ roster_tours ", contents, G_REGEX_RAW, 0))
        return complain(EXIT_BAD_INPUT, "that is a dump of some other database, so nothing was restored; name a file "
                                        "that roundsman backup wrote");
    if (!run_tool(url,
                  (const char *[]){"pg_restore", "--single-transaction", "--no-owner", "--no-privileges",
                                   "--dbname=application_name=roundsman", "--", path, NULL},
                  NULL))
        return fail_to_restore();
    bool is_older = db_is_behind(db);
    if (!db_migrate(db))
        return complain(EXIT_OTHER_FAILURE, "cannot use the restored database: %s", db_error(db));
    if (is_older)
        complain(0, "the backup was an earlier release's, and is now upgraded; to run that release, restore with it");
    return complain(EXIT_OK, "keys and links are as they were at the backup; revoke again any that were revoked since");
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
