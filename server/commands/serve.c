#include <errno.h>
#include <string.h>

#include "server/clock.h"
#include "server/commands/commands.h"
#include "server/console.h"
#include "server/daemon.h"
#include "server/osrm.h"

enum { MOST_WORKERS = 128, CORES_PER_DEFAULT_WORKER = 4 };

int command_serve(char **arguments) {
    g_autofree char *listen = NULL, *database = NULL, *data_dir = NULL, *workers = NULL, *clock_file = NULL;
    g_autofree char *tiles = NULL, *tiles_credit = NULL;
    g_auto(OsrmFlags) osrm = {0};
    GOptionEntry flags[] = {
        TEXT_FLAG("listen", &listen, "HOST:PORT", "Default 127.0.0.1:8080"),
        TEXT_FLAG("database", &database, "URL",
                  "A PostgreSQL URL; by default a private one runs in the data directory"),
        TEXT_FLAG("data-dir", &data_dir, "DIR", "Default ~/.local/share/roundsman"),
        TEXT_FLAG("workers", &workers, "N",
                  "Jobs solved at once; 0 serves HTTP only; default one for every four cores"),
        OSRM_FLAG_ENTRIES(osrm),
        TEXT_FLAG("map-tiles", &tiles, "URL",
                  "Tiles for the console's maps, as https://HOST/{z}/{x}/{y}.png; by default none"),
        TEXT_FLAG("map-credit", &tiles_credit, "TEXT", "The credit that those tiles require"),
        TEXT_FLAG("clock-file", &clock_file, "FILE", "For tests and simulations: take the time from this file"),
        {0},
    };
    Usage usage = {"", 0, "Runs the daemon. Each flag is also a variable: --data-dir is ROUNDSMAN_DATA_DIR.", flags};
    g_auto(GStrv) operands = parse_arguments(arguments, &usage);
    if (!operands)
        return EXIT_BAD_INPUT;
    fill_from_environment(flags);
    if (!data_dir)
        data_dir = g_build_filename(g_get_user_data_dir(), "roundsman", NULL);
    if (!listen)
        listen = g_strdup("127.0.0.1:8080");
    DaemonSettings settings = {
        .database_url = database, .data_dir = data_dir, .cores = (int)uv_available_parallelism()};
    settings.workers = CLAMP(settings.cores / CORES_PER_DEFAULT_WORKER, 1, MOST_WORKERS);
    if (!parse_integer_flag("workers", workers, 0, MOST_WORKERS, &settings.workers) || !osrm_configure(&osrm))
        return EXIT_BAD_INPUT;
    if (!console_use_tiles(tiles, tiles_credit))
        return complain(EXIT_BAD_INPUT, "--map-tiles must be a URL such as https://HOST/{z}/{x}/{y}.png");
    clock_follow_file(clock_file);
    Address address;
    if (!address_parse(listen, &address))
        return complain(EXIT_BAD_INPUT, "--listen must be an address and a port, such as 127.0.0.1:8080, not \"%s\"",
                        listen);
    if (!address_is_loopback(&address))
        return complain(EXIT_BAD_INPUT,
                        "--listen must be a loopback address such as 127.0.0.1, as the daemon has no access keys");
    if ((settings.listener = listen_socket_open(&address)) < 0)
        return complain(EXIT_OTHER_FAILURE, "cannot listen on %s (%s); give another --listen", listen,
                        g_strerror(errno));
    g_autofree char *error = daemon_run(&settings);
    return error ? complain(EXIT_OTHER_FAILURE, "%s", error) : EXIT_OK;
}
