#include <errno.h>
#include <string.h>

#include "server/clock.h"
#include "server/commands/database.h"
#include "server/commands/road_flags.h"
#include "server/commands/webhook_flags.h"
#include "server/console/settings.h"
#include "server/daemon.h"
#include "server/http/limits.h"
#include "server/http/origins.h"

enum { MOST_WORKERS = 128, CORES_PER_DEFAULT_WORKER = 4 };

typedef struct {
    char *listen, *workers, *certificate, *key, *tiles, *tiles_credit, *clock_file, *origins, *limits[LIMIT_FLAG_COUNT];
    DatabaseFlags database;
    RoadFlags roads;
    WebhookFlags webhooks;
} ServeFlags;

static GArray *list_flags(ServeFlags *given, GStringChunk *help) {
    GOptionEntry flags[] = {
        TEXT_FLAG("listen", &given->listen, "HOST:PORT", "Default 127.0.0.1:8080; loopback only until there is a key"),
        DATABASE_FLAG_ENTRIES(given->database),
        TEXT_FLAG("workers", &given->workers, "N",
                  "Jobs solved at once; 0 serves HTTP only; default one for every four cores"),
        TEXT_FLAG("tls-cert", &given->certificate, "FILE", "Serve HTTPS with this certificate chain, in PEM"),
        TEXT_FLAG("tls-key", &given->key, "FILE", "Its private key, in PEM"),
        TEXT_FLAG("allow-origin", &given->origins, "LIST",
                  "Origins whose pages may call the API, with commas between, or *; by default none"),
        ROAD_FLAG_ENTRIES(given->roads),
        WEBHOOK_FLAG_ENTRIES(given->webhooks),
        TEXT_FLAG("map-tiles", &given->tiles, "URL",
                  "Tiles for the console's maps, as https://HOST/{z}/{x}/{y}.png; by default none"),
        TEXT_FLAG("map-credit", &given->tiles_credit, "TEXT", "The credit that those tiles require"),
        TEXT_FLAG("clock-file", &given->clock_file, "FILE", "For tests and simulations: take the time from this file"),
    };
    GArray *entries = g_array_append_vals(g_array_new(true, true, sizeof(GOptionEntry)), flags, COUNT_OF(flags));
    for (int i = 0; i < LIMIT_FLAG_COUNT; i++) {
        g_autofree char *text = g_strdup_printf("%s; default %d", LIMIT_FLAGS[i].help, *LIMIT_FLAGS[i].value);
        GOptionEntry entry = TEXT_FLAG(LIMIT_FLAGS[i].flag, &given->limits[i], "N", g_string_chunk_insert(help, text));
        g_array_append_val(entries, entry);
    }
    return entries;
}

static bool configure(ServeFlags *given, DaemonSettings *settings) {
    bool is_sound = database_flags_settle(&given->database);
    *settings = (DaemonSettings){.database_url = given->database.url,
                                 .data_dir = given->database.data_dir,
                                 .cores = (int)uv_available_parallelism()};
    settings->workers = CLAMP(settings->cores / CORES_PER_DEFAULT_WORKER, 1, MOST_WORKERS);
    is_sound &= parse_integer_flag("workers", given->workers, 0, MOST_WORKERS, &settings->workers);
    for (int i = 0; i < LIMIT_FLAG_COUNT; i++)
        is_sound &= parse_integer_flag(LIMIT_FLAGS[i].flag, given->limits[i], LIMIT_FLAGS[i].least, LIMIT_FLAGS[i].most,
                                       LIMIT_FLAGS[i].value);
    limits.cores_for_a_job = settings->workers > 0 ? MAX(settings->cores / settings->workers, 1) : 1;
    clock_follow_file(given->clock_file);
    if (!origins_allow(given->origins))
        return complain(
            false, "--allow-origin must be * or origins such as https://HOST:PORT, with no path and commas between");
    if (!given->certificate != !given->key)
        return complain(false, "--tls-cert and --tls-key go together; give both");
    return is_sound && (console_use_tiles(given->tiles, given->tiles_credit) ||
                        complain(false, "--map-tiles must be a URL such as https://HOST/{z}/{x}/{y}.png"));
}

static int serve(ServeFlags *given) {
    DaemonSettings settings;
    if (!configure(given, &settings) || !webhooks_configure(&given->webhooks))
        return EXIT_BAD_INPUT;
    const char *listen = given->listen ? given->listen : "127.0.0.1:8080";
    Address address;
    if (!address_parse(listen, &address))
        return complain(EXIT_BAD_INPUT, "--listen must be an address and a port, such as 127.0.0.1:8080, not \"%s\"",
                        listen);
    settings.is_on_loopback = address_is_loopback(&address);
    if (!settings.is_on_loopback && database_is_unborn(&given->database))
        return complain(EXIT_BAD_INPUT, NEEDS_A_KEY);
    g_autoptr(GBytes) certificate = given->key ? read_input_file(given->certificate) : NULL,
                      key = certificate ? read_input_file(given->key) : NULL;
    if (given->key && !key)
        return EXIT_BAD_INPUT;
    if (key)
        settings.tls = (Tls){g_bytes_get_data(certificate, NULL), g_bytes_get_data(key, NULL)};
    if (!roads_configure(&given->roads, settings.data_dir))
        return EXIT_BAD_INPUT;
    if ((settings.listener = listen_socket_open(&address)) < 0)
        return complain(EXIT_OTHER_FAILURE, "cannot listen on %s (%s); give another --listen", listen,
                        g_strerror(errno));
    bool lacks_key;
    g_autofree char *error = daemon_run(&settings, &lacks_key);
    return error ? complain(lacks_key ? EXIT_BAD_INPUT : EXIT_OTHER_FAILURE, "%s", error) : EXIT_OK;
}

int command_serve(char **arguments) {
    ServeFlags given = {0};
    g_autoptr(GStringChunk) help = g_string_chunk_new(1024);
    g_autoptr(GArray) entries = list_flags(&given, help);
    const GOptionEntry *flags = (GOptionEntry *)entries->data;
    g_auto(GStrv) operands = parse_arguments(
        arguments,
        &(Usage){"", 0, "Runs the daemon. Each flag is also a variable: --data-dir is ROUNDSMAN_DATA_DIR.", flags});
    fill_from_environment(flags);
    int status = operands ? serve(&given) : EXIT_BAD_INPUT;
    for (const GOptionEntry *flag = flags; flag->long_name; flag++) {
        if (flag_is_list(flag))
            g_strfreev(*(GStrv *)flag->arg_data);
        else
            g_free(*(char **)flag->arg_data);
    }
    return status;
}
