#include "server/console/settings.h"

#include <string.h>

#define POLICY                                                                                                         \
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none'; form-action "       \
    "'none'; frame-ancestors 'none'; img-src 'self'"

static const char *tiles_url, *tiles_credit;
static char policy[1024] = POLICY;

bool console_use_tiles(const char *url, const char *credit) {
    if (!url)
        return true;
    if (!g_regex_match_simple("^https?://(\\{s\\}\\.)?[A-Za-z0-9.:-]{1,255}/.*\\{z\\}", url, 0, 0) ||
        !g_utf8_validate(url, -1, NULL) || (credit && !g_utf8_validate(credit, -1, NULL)))
        return false;
    const char *host = strstr(url, "//") + 2;
    g_autoptr(GString) origin = g_string_new_len(url, host + strcspn(host, "/") - url);
    g_string_replace(origin, "{s}", "*", 1);
    /* Leaflet blanks a tile that it no longer wants with a data: image. */
    g_snprintf(policy, sizeof policy, POLICY " data: %s", origin->str);
    tiles_url = url;
    tiles_credit = credit;
    return true;
}

void console_put_tiles(GString *out) {
    if (!tiles_url) {
        put_raw(out, "map_tiles", NULL);
        return;
    }
    put_open(out, "map_tiles", '{');
    put_string(out, "url", tiles_url);
    put_string(out, "credit", tiles_credit ? tiles_credit : "");
    put_close(out, '}');
}

const char *console_policy(void) {
    return policy;
}
