#include "server/postgres/programs.h"

#include "server/log.h"
#include <glib.h>
#include <glob.h>
#include <string.h>

#define WAY_FORWARD "stop the daemon, run \"roundsman backup FILE\", move %s aside, and run \"roundsman restore FILE\""

/* `version` may be a pattern, of whose matches the last is taken. */
static char *find_debians(const char *version) {
    g_autofree char *pattern = g_strdup_printf("/usr/lib/postgresql/%s/bin/initdb", version);
    glob_t found;
    char *initdb = glob(pattern, 0, NULL, &found) == 0 ? g_strdup(found.gl_pathv[found.gl_pathc - 1]) : NULL;
    globfree(&found);
    return initdb;
}

/* `version` is NULL for any. */
static char *find_in_path(const char *version) {
    g_autofree char *initdb = g_find_program_in_path("initdb"), *said = NULL;
    if (initdb && version)
        g_spawn_sync(NULL, (char *[]){initdb, "--version", NULL}, NULL, G_SPAWN_DEFAULT, NULL, NULL, &said, NULL, NULL,
                     NULL);
    const char *number = said ? strpbrk(said, "123456789") : NULL;
    return !version || (number && g_ascii_strtoll(number, NULL, 10) == g_ascii_strtoll(version, NULL, 10))
               ? g_steal_pointer(&initdb)
               : NULL;
}

char *postgres_programs_find(const char *cluster, char **error) {
    g_autofree char *path = g_build_filename(cluster, "PG_VERSION", NULL), *version = NULL,
                    *latest = find_debians("[1-9][0-9]");
    g_file_get_contents(path, &version, NULL, NULL);
    g_autofree char *initdb = version ? find_debians(g_strchomp(version)) : g_strdup(latest);
    if (initdb && g_strcmp0(initdb, latest) != 0)
        log_message("warning", "upgrade",
                    "the private database is of PostgreSQL %s, so keep postgresql-%s installed. To move it to the "
                    "newer one, " WAY_FORWARD,
                    version, version, cluster);
    initdb = initdb ? initdb : find_in_path(version);
    if (!initdb && version)
        *error = g_strdup_printf(
            "the private database was made by PostgreSQL %s, which is not installed, and no other major version can "
            "open it. Nothing is lost: install postgresql-%s again. Then, to move to a newer version, " WAY_FORWARD,
            version, version, cluster);
    else if (!initdb)
        *error =
            g_strdup("PostgreSQL 14 or later is not installed; install the postgresql package, or give --database");
    return initdb ? g_path_get_dirname(initdb) : NULL;
}
