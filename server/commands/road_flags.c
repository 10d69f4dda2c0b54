#include "server/commands/road_flags.h"

#include <string.h>

#include "server/commands/progress_bar.h"
#include "server/log.h"
#include "server/roads/osrm.h"
#include "server/roads/roads.h"
#include <uv.h>

void road_flags_clear(RoadFlags *flags) {
    g_free(flags->map);
    g_free(flags->servers);
    g_free(flags->table_size);
    g_free(flags->timeout);
}

static bool add_server(char *entry) {
    char *url = strchr(entry, '=');
    if (!url || url == entry || !(g_str_has_prefix(url, "=http://") || g_str_has_prefix(url, "=https://")))
        return complain(false, "--osrm must be a name and a URL, such as car=http://127.0.0.1:5000");
    *url++ = '\0';
    while (g_str_has_suffix(url, "/"))
        url[strlen(url) - 1] = '\0';
    return osrm_add_server(entry, url) || complain(false, "cannot start libcurl, which --osrm needs");
}

static Control preparing;
static ProgressBar *bar;

static void tell_user(const char *message) {
    progress_bar_end(bar);
    complain(0, "%s", message);
    bar = progress_bar_start(&preparing);
}

static void tell_operator(const char *message) {
    progress_bar_end(bar);
    log_message("info", "map", "%s", message);
    bar = progress_bar_start(&preparing);
}

static bool open_map(const char *path, const char *data_dir) {
    g_autofree char *folder = data_dir ? g_build_filename(data_dir, "maps", NULL)
                                       : g_build_filename(g_get_user_cache_dir(), "roundsman", NULL);
    control_start(&preparing);
    g_autofree char *failure = map_open(
        &(MapOpening){path, folder, (int)uv_available_parallelism(), &preparing, data_dir ? tell_operator : tell_user});
    g_clear_pointer(&bar, progress_bar_end);
    return !failure || complain(false, "%s", failure);
}

bool roads_configure(RoadFlags *flags, const char *data_dir) {
    fill_from_environment((GOptionEntry[]){ROAD_FLAG_ENTRIES(*flags), {0}});
    g_auto(GStrv) entries = g_strsplit(flags->servers ? flags->servers : "", ",", -1);
    for (char **entry = entries; *entry; entry++)
        if (!add_server(g_strstrip(*entry)))
            return false;
    int table_size = 100, timeout_s = 30;
    if (!parse_integer_flag("osrm-table-size", flags->table_size, 2, 2000, &table_size) ||
        !parse_integer_flag("osrm-timeout", flags->timeout, 1, 3600, &timeout_s))
        return false;
    osrm_set_limits(table_size, timeout_s);
    return !flags->map || open_map(flags->map, data_dir);
}

int roads_for_file(const char *path, Input *input, const json_t *roster) {
    g_auto(Errors) errors = {0};
    if (roster)
        roads_resolve_for(input, roster, NULL, &errors);
    else
        roads_choose(input, NULL, false, &errors);
    bool is_chosen = errors.count == 0;
    if (is_chosen && roads_resolve(input, NULL, &(Control){.deadline = INFINITY}, &errors))
        return EXIT_OK;
    complain_of_errors(path, &errors);
    return is_chosen && roads_were_not_given(&errors) ? EXIT_OTHER_FAILURE : EXIT_BAD_INPUT;
}
