/* No complaint here quotes a flag's value, as it may be a secret that was put in the wrong place. */
#include "server/commands/webhook_flags.h"

#include <curl/curl.h>

#include "server/webhooks/receivers.h"

#define NAME "[A-Za-z0-9_.-]{1,64}"
#define NAME_RULE "a name of letters, digits, '_', '.' and '-'"

enum { USUAL_TIMEOUT_S = 15, LONGEST_TIMEOUT_S = 300 };

typedef struct {
    const char *name, *value; /* both NULL if it is not NAME=VALUE */
} Entry;
typedef ARRAY_OF(Entry) Entries;

static Entry entry_of(char *text) {
    if (!g_regex_match_simple("^(?!whsec_)" NAME "=", text, 0, 0))
        return (Entry){0};
    char *sign = strchr(text, '=');
    *sign = '\0';
    return (Entry){text, sign + 1};
}

/* One value may hold several entries, as a variable must. A URL may have commas of its own. */
static Entries entries_of(Arena *arena, GStrv values) {
    Entries entries = {0};
    for (char **value = values; value && *value; value++) {
        g_autofree char *valid = g_utf8_make_valid(*value, -1);
        GStrv texts = g_regex_split_simple(",\\s*(?=" NAME "=(?:https?://|whsec_))", valid, 0, 0);
        arena_adopt(arena, texts, (GDestroyNotify)g_strfreev);
        for (char **text = texts; *text; text++)
            ARRAY_ADD(arena, entries, entry_of(g_strstrip(*text)));
    }
    return entries;
}

static bool add_receiver(const Entry *entry, int timeout_s) {
    if (entry->name && receivers_find(entry->name))
        return complain(false, "--webhook names %s twice; give each receiver a name of its own", entry->name);
    if (!entry->name || !receivers_add(entry->name, entry->value, timeout_s))
        return complain(false, "--webhook must be " NAME_RULE ", and a URL, such as lims=https://HOST/PATH");
    return true;
}

static bool add_secret(const Entry *entry) {
    if (entry->name && !receivers_find(entry->name))
        return complain(false, "--webhook-secret must start with the name of a --webhook, as in lims=whsec_...");
    if (!entry->name || !receivers_add_secret(entry->name, entry->value))
        return complain(false, "--webhook-secret must be NAME=whsec_ and then 24 to 64 bytes in base64; make one with "
                               "echo whsec_$(openssl rand -base64 32)");
    return true;
}

bool webhooks_configure(const WebhookFlags *flags) {
    int timeout_s = USUAL_TIMEOUT_S;
    if (!parse_integer_flag("webhook-timeout", flags->timeout, 1, LONGEST_TIMEOUT_S, &timeout_s))
        return false;
    g_autoptr(Arena) arena = arena_new();
    Entries urls = entries_of(arena, flags->urls), secrets = entries_of(arena, flags->secrets);
    if (urls.count > 0 && curl_global_init(CURL_GLOBAL_DEFAULT) != CURLE_OK)
        return complain(false, "cannot start libcurl, which --webhook needs");
    ARRAY_EACH (url, urls)
        if (!add_receiver(url, timeout_s))
            return false;
    ARRAY_EACH (secret, secrets)
        if (!add_secret(secret))
            return false;
    Receivers receivers = receivers_all();
    ARRAY_EACH (receiver, receivers)
        if (receiver->keys.count == 0)
            return complain(false, "the webhook %s has no secret; add --webhook-secret %s=whsec_...", receiver->name,
                            receiver->name);
    return true;
}
