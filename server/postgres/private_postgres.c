#include "server/postgres/private_postgres.h"

#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "db/connection.h"
#include "server/log.h"
#include "server/postgres/programs.h"

/* PostgreSQL gets its directory as an open descriptor. That way it needs no right to the folders above (root's home,
 * say), and the socket's path stays short. All its processes inherit the descriptor, so a lock on it shows whether any
 * is still alive. */
#define CLUSTER_FOR_CHILD "/proc/self/fd/3"

enum { PATIENCE_S = 120, POLL_US = 10000, RESTART_MS = 1000 };

struct PrivatePostgres {
    uv_loop_t *loop;
    char *data_dir, *cluster, *programs, *url;
    int lock_fd, log_fd, cluster_fd;
    bool drops_root;
    uid_t uid;
    gid_t gid;
    uv_process_t *child; /* NULL while none runs */
    int64_t exit_status;
    uv_timer_t restart;
    bool is_supervised;
    char *error;
};

static G_GNUC_PRINTF(2, 3) bool fail(PrivatePostgres *postgres, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_free(postgres->error);
    postgres->error = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return false;
}

static char *read_cluster_file(const PrivatePostgres *postgres, const char *name) {
    g_autofree char *path = g_build_filename(postgres->cluster, name, NULL);
    char *text = NULL;
    return g_file_get_contents(path, &text, NULL, NULL) ? g_strchomp(text) : NULL;
}

static bool choose_account(PrivatePostgres *postgres) {
    postgres->drops_root = geteuid() == 0;
    if (!postgres->drops_root)
        return true;
    struct stat existing;
    if (stat(postgres->cluster, &existing) == 0 && existing.st_uid != 0) {
        postgres->uid = existing.st_uid;
        postgres->gid = existing.st_gid;
        return true;
    }
    const struct passwd *account = getpwnam("postgres");
    if (!account && !(account = getpwnam("nobody")))
        return fail(postgres, "PostgreSQL will not run as root, and there is no account postgres or nobody; add one");
    postgres->uid = account->pw_uid;
    postgres->gid = account->pw_gid;
    return true;
}

static int open_in_data_dir(const PrivatePostgres *postgres, const char *name, int flags) {
    g_autofree char *path = g_build_filename(postgres->data_dir, name, NULL);
    return open(path, O_CREAT | O_WRONLY | O_CLOEXEC | O_NOFOLLOW | flags, 0600);
}

static bool claim_data_dir(PrivatePostgres *postgres) {
    if (g_mkdir_with_parents(postgres->data_dir, 0700) != 0 ||
        (postgres->lock_fd = open_in_data_dir(postgres, "roundsman.lock", 0)) < 0 ||
        (postgres->log_fd = open_in_data_dir(postgres, "postgres.log", O_APPEND)) < 0)
        return fail(postgres, "cannot write to %s (%s); give another --data-dir", postgres->data_dir,
                    g_strerror(errno));
    if (flock(postgres->lock_fd, LOCK_EX | LOCK_NB) != 0)
        return fail(postgres, "another daemon is using %s; stop it, or give another --data-dir", postgres->data_dir);
    return true;
}

static void free_handle(uv_handle_t *handle) {
    g_free(handle);
}

static void on_restart_due(uv_timer_t *timer);

static void on_child_exit(uv_process_t *child, int64_t status, int signal_number) {
    PrivatePostgres *postgres = child->data;
    postgres->child = NULL;
    postgres->exit_status = signal_number ? -1 : status;
    uv_close((uv_handle_t *)child, free_handle);
    if (!postgres->is_supervised)
        return;
    log_message("error", "database", "the private PostgreSQL ended; starting it again");
    uv_timer_start(&postgres->restart, on_restart_due, RESTART_MS, RESTART_MS);
}

/* Closes `directory`. */
static bool spawn(PrivatePostgres *postgres, int directory, const char **arguments) {
    g_autofree char *program = g_build_filename(postgres->programs, arguments[0], NULL);
    arguments[0] = program;
    uv_stdio_container_t files[] = {{UV_IGNORE, {.fd = -1}},
                                    {UV_INHERIT_FD, {.fd = postgres->log_fd}},
                                    {UV_INHERIT_FD, {.fd = postgres->log_fd}},
                                    {UV_INHERIT_FD, {.fd = directory}}};
    /* Detached, so that Ctrl-C leaves it up until the jobs are back in the queue. */
    uv_process_options_t options = {.exit_cb = on_child_exit,
                                    .file = program,
                                    .args = (char **)arguments,
                                    .env = (char *[]){"PATH=/usr/bin:/bin", NULL},
                                    .cwd = "/",
                                    .flags = UV_PROCESS_DETACHED |
                                             (postgres->drops_root ? UV_PROCESS_SETUID | UV_PROCESS_SETGID : 0),
                                    .stdio_count = G_N_ELEMENTS(files),
                                    .stdio = files,
                                    .uid = postgres->uid,
                                    .gid = postgres->gid};
    uv_process_t *child = g_new0(uv_process_t, 1);
    int status = uv_spawn(postgres->loop, child, &options);
    close(directory);
    if (status != 0) {
        uv_close((uv_handle_t *)child, free_handle);
        return fail(postgres, "cannot run %s: %s", program, uv_strerror(status));
    }
    child->data = postgres;
    postgres->child = child;
    return true;
}

static void wait_for_child(PrivatePostgres *postgres) {
    if (postgres->child)
        uv_ref((uv_handle_t *)postgres->child);
    while (postgres->child)
        uv_run(postgres->loop, UV_RUN_ONCE);
}

/* It is made under another name, so that an interruption leaves nothing that looks like a database. */
static bool create_cluster(PrivatePostgres *postgres) {
    g_autofree char *draft = g_strconcat(postgres->cluster, ".XXXXXX", NULL);
    int directory = g_mkdtemp(draft) ? open(draft, O_DIRECTORY | O_CLOEXEC) : -1;
    if (directory < 0 || (postgres->drops_root && fchown(directory, postgres->uid, postgres->gid) != 0))
        return fail(postgres, "cannot create %s: %s", draft, g_strerror(errno));
    const char *arguments[] = {"initdb",
                               "-D",
                               CLUSTER_FOR_CHILD,
                               "--username=roundsman",
                               "--auth=trust",
                               "--encoding=UTF8",
                               "--locale=C",
                               "--data-checksums",
                               NULL};
    if (!spawn(postgres, directory, arguments))
        return false;
    wait_for_child(postgres);
    if (postgres->exit_status != 0 || rename(draft, postgres->cluster) != 0)
        return fail(postgres, "cannot create the database; see %s/postgres.log", postgres->data_dir);
    return true;
}

static char *url_by_descriptor(int cluster_fd) {
    return g_strdup_printf("host=/proc/%d/fd/%d port=5432 user=roundsman dbname=postgres", getpid(), cluster_fd);
}

static bool answers(const char *url) {
    g_autoptr(Db) db = db_new(url);
    return db_ping(db);
}

/* Fails while a process of an earlier server is alive. */
static bool start_server(PrivatePostgres *postgres) {
    int directory = open(postgres->cluster, O_DIRECTORY | O_CLOEXEC);
    if (directory < 0 || flock(directory, LOCK_EX | LOCK_NB) != 0 || answers(postgres->url)) {
        if (directory >= 0)
            close(directory);
        return fail(postgres, "another PostgreSQL is still using %s; stop it", postgres->cluster);
    }
    /* PostgreSQL would believe these if their process id has been reused. */
    unlinkat(directory, "postmaster.pid", 0);
    unlinkat(directory, ".s.PGSQL.5432.lock", 0);
    const char *arguments[] = {
        "postgres",  "-D", CLUSTER_FOR_CHILD, "-k", CLUSTER_FOR_CHILD, "--listen_addresses=", "--max_connections=300",
        "--jit=off", NULL};
    if (!spawn(postgres, directory, arguments))
        return false;
    uv_unref((uv_handle_t *)postgres->child);
    return true;
}

static void on_restart_due(uv_timer_t *timer) {
    if (start_server(timer->data))
        uv_timer_stop(timer);
}

/* A daemon that was killed leaves its server running. It is not our child, so it is replaced by one that is. */
static void stop_orphan(const PrivatePostgres *postgres) {
    int directory = open(postgres->cluster, O_DIRECTORY | O_CLOEXEC);
    if (directory < 0)
        return;
    if (flock(directory, LOCK_EX | LOCK_NB) != 0) {
        g_autofree char *pid_file = read_cluster_file(postgres, "postmaster.pid");
        gint64 pid = pid_file ? g_ascii_strtoll(pid_file, NULL, 10) : 0;
        log_message("info", "database", "stopping the PostgreSQL that an earlier daemon left running");
        if (pid > 1)
            kill((pid_t)pid, SIGINT);
        for (int i = 0; i < PATIENCE_S * (G_USEC_PER_SEC / POLL_US) && flock(directory, LOCK_EX | LOCK_NB) != 0; i++)
            g_usleep(POLL_US);
    }
    close(directory);
}

static bool bring_up(PrivatePostgres *postgres) {
    if (!claim_data_dir(postgres))
        return false;
    postgres->programs = postgres_programs_find(postgres->cluster, &postgres->error);
    if (!postgres->programs || !choose_account(postgres))
        return false;
    if (!g_file_test(postgres->cluster, G_FILE_TEST_EXISTS) && !create_cluster(postgres))
        return false;
    if ((postgres->cluster_fd = open(postgres->cluster, O_DIRECTORY | O_CLOEXEC)) < 0)
        return fail(postgres, "cannot open %s (%s); run as the user who made it", postgres->cluster, g_strerror(errno));
    postgres->url = url_by_descriptor(postgres->cluster_fd);
    stop_orphan(postgres);
    if (!start_server(postgres))
        return false;
    uv_ref((uv_handle_t *)postgres->child);
    for (int i = 0; i < PATIENCE_S * (G_USEC_PER_SEC / POLL_US) && postgres->child; i++) {
        if (answers(postgres->url)) {
            uv_unref((uv_handle_t *)postgres->child);
            return postgres->is_supervised = true;
        }
        g_usleep(POLL_US);
        uv_run(postgres->loop, UV_RUN_NOWAIT);
    }
    return fail(postgres, "the private PostgreSQL did not start; see %s/postgres.log", postgres->data_dir);
}

PrivatePostgres *private_postgres_start(uv_loop_t *loop, const char *data_dir, char **error) {
    PrivatePostgres *postgres = g_new0(PrivatePostgres, 1);
    *postgres = (PrivatePostgres){.loop = loop,
                                  .data_dir = g_canonicalize_filename(data_dir, NULL),
                                  .lock_fd = -1,
                                  .log_fd = -1,
                                  .cluster_fd = -1};
    postgres->cluster = g_build_filename(postgres->data_dir, "postgres", NULL);
    uv_timer_init(loop, &postgres->restart);
    uv_unref((uv_handle_t *)&postgres->restart);
    postgres->restart.data = postgres;
    if (bring_up(postgres))
        return postgres;
    *error = g_steal_pointer(&postgres->error);
    private_postgres_stop(postgres);
    return NULL;
}

char *private_postgres_join(const char *data_dir) {
    g_autofree char *cluster = g_build_filename(data_dir, "postgres", NULL);
    int directory = open(cluster, O_DIRECTORY | O_CLOEXEC);
    g_autofree char *url = url_by_descriptor(directory);
    if (directory >= 0 && answers(url))
        return g_steal_pointer(&url);
    if (directory >= 0)
        close(directory);
    return NULL;
}

const char *private_postgres_url(const PrivatePostgres *postgres) {
    return postgres->url;
}

void private_postgres_stop(PrivatePostgres *postgres) {
    postgres->is_supervised = false;
    if (postgres->child)
        uv_process_kill(postgres->child, SIGINT);
    wait_for_child(postgres);
    uv_close((uv_handle_t *)&postgres->restart, NULL);
    uv_run(postgres->loop, UV_RUN_NOWAIT);
    int descriptors[] = {postgres->cluster_fd, postgres->log_fd, postgres->lock_fd};
    for (size_t i = 0; i < G_N_ELEMENTS(descriptors); i++)
        if (descriptors[i] >= 0)
            close(descriptors[i]);
    g_free(postgres->data_dir);
    g_free(postgres->cluster);
    g_free(postgres->programs);
    g_free(postgres->url);
    g_free(postgres->error);
    g_free(postgres);
}
