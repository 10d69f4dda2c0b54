#include "server/commands/service_settings.h"

#include "db/connection.h"
#include <pwd.h>
#include <string.h>
#include <unistd.h>

#define USUAL_FILE "/etc/default/roundsman"
#define SERVICE_USER "roundsman"

/* As systemd reads an EnvironmentFile. libpq's own variables may hold the password. */
static void take_variables(char *text) {
    g_autoptr(GString) joined = g_string_new(text);
    g_string_replace(joined, "\\\n", "", 0);
    g_auto(GStrv) lines = g_strsplit(joined->str, "\n", -1), before = g_get_environ();
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) parts = g_strsplit(g_strstrip(*line), "=", 2);
        if (!parts[0] || !parts[1] || !(g_str_has_prefix(parts[0], "ROUNDSMAN_") || g_str_has_prefix(parts[0], "PG")))
            continue;
        const char *name = g_strstrip(parts[0]), *given = g_environ_getenv(before, name);
        g_autofree char *unquoted = strchr("\"'", *g_strstrip(parts[1])) ? g_shell_unquote(parts[1], NULL) : NULL;
        if (!given || !*given)
            g_setenv(name, unquoted ? unquoted : parts[1], true);
    }
}

static bool is_named(DatabaseFlags *flags) {
    fill_from_environment((GOptionEntry[]){DATABASE_FLAG_ENTRIES(*flags), {0}});
    return flags->url || flags->data_dir;
}

static bool has_private_database(const char *data_home) {
    g_autofree char *folder = g_build_filename(data_home, "roundsman", NULL);
    return !database_is_unborn(&(DatabaseFlags){.data_dir = folder});
}

/* Somebody who runs a daemon of their own means that one. */
static bool means_the_service(void) {
    const struct passwd *account = getpwnam(SERVICE_USER);
    return geteuid() == 0 || (account && account->pw_uid == geteuid()) || !has_private_database(g_get_user_data_dir());
}

static void find_private_database(DatabaseFlags *flags) {
    const struct passwd *account = getpwnam(SERVICE_USER);
    g_autofree char *data_home = account ? g_build_filename(account->pw_dir, ".local", "share", NULL) : NULL;
    if (data_home && !has_private_database(g_get_user_data_dir()) && has_private_database(data_home))
        flags->data_dir = g_build_filename(data_home, "roundsman", NULL);
}

bool service_settle_database(DatabaseFlags *flags) {
    const char *path = g_getenv("ROUNDSMAN_SERVICE_FILE") ? g_getenv("ROUNDSMAN_SERVICE_FILE") : USUAL_FILE;
    bool looks = !is_named(flags) && means_the_service();
    g_autofree char *text = NULL;
    g_autoptr(GError) error = NULL;
    if (looks && g_file_get_contents(path, &text, NULL, &error))
        take_variables(text);
    else if (looks && !g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        return complain(false,
                        "cannot read the service's settings in %s; run this as root, or give --database or --data-dir",
                        path);
    bool is_from_file = looks && is_named(flags);
    if (looks && !is_from_file)
        find_private_database(flags);
    if (!database_flags_settle(flags))
        return false;
    g_autofree char *words =
        flags->url ? db_url_in_words(flags->url) : g_strconcat("the private database in ", flags->data_dir, NULL);
    return complain(true, "using %s%s%s", words, is_from_file ? ", as set in " : "", is_from_file ? path : "");
}
