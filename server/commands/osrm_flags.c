#include "server/commands/osrm_flags.h"

#include <string.h>

#include "server/roads/osrm.h"

void osrm_flags_clear(OsrmFlags *flags) {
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

bool osrm_configure(const OsrmFlags *flags) {
    g_auto(GStrv) entries = g_strsplit(flags->servers ? flags->servers : "", ",", -1);
    for (char **entry = entries; *entry; entry++)
        if (!add_server(g_strstrip(*entry)))
            return false;
    int table_size = 100, timeout_s = 30;
    if (!parse_integer_flag("osrm-table-size", flags->table_size, 2, 2000, &table_size) ||
        !parse_integer_flag("osrm-timeout", flags->timeout, 1, 3600, &timeout_s))
        return false;
    osrm_set_limits(table_size, timeout_s);
    return true;
}
