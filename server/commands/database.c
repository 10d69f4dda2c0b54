#include "server/commands/database.h"

#include "db/connection.h"
#include "server/postgres/private_postgres.h"

void database_flags_clear(DatabaseFlags *flags) {
    g_free(flags->url);
    g_free(flags->data_dir);
}

bool database_flags_settle(DatabaseFlags *flags) {
    fill_from_environment((GOptionEntry[]){DATABASE_FLAG_ENTRIES(*flags), {0}});
    if (!flags->data_dir)
        flags->data_dir = g_build_filename(g_get_user_data_dir(), "roundsman", NULL);
    g_auto(GStrv) environment = flags->url ? db_url_environment(flags->url) : NULL;
    return !flags->url || environment ||
           complain(
               false,
               "--database must be a URL such as postgresql://USER@HOST/NAME, with special characters percent-encoded");
}

bool database_is_unborn(const DatabaseFlags *flags) {
    g_autofree char *cluster = g_build_filename(flags->data_dir, "postgres", NULL);
    return !flags->url && !g_file_test(cluster, G_FILE_TEST_EXISTS);
}

int with_database(const DatabaseFlags *flags, int (*action)(const char *url, void *context), void *context) {
    g_autofree char *url = flags->url ? g_strdup(flags->url) : private_postgres_join(flags->data_dir), *error = NULL;
    if (url)
        return action(url, context);
    uv_loop_t loop;
    uv_loop_init(&loop);
    PrivatePostgres *postgres = private_postgres_start(&loop, flags->data_dir, &error);
    int status = postgres ? action(private_postgres_url(postgres), context) : complain(EXIT_OTHER_FAILURE, "%s", error);
    if (postgres)
        private_postgres_stop(postgres);
    uv_run(&loop, UV_RUN_DEFAULT);
    uv_loop_close(&loop);
    return status;
}
