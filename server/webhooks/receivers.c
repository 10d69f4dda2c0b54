#include "server/webhooks/receivers.h"

#include <curl/curl.h>
#include <sodium.h>

#define SECRET_PREFIX "whsec_"

/* They last as long as the process. */
static Arena *arena;
static Receivers receivers;

Receivers receivers_all(void) {
    return receivers;
}

static Receiver *find(const char *name) {
    ARRAY_EACH (receiver, receivers)
        if (g_str_equal(receiver->name, name))
            return receiver;
    return NULL;
}

const Receiver *receivers_find(const char *name) {
    return find(name);
}

static bool is_web_url(const char *url) {
    CURLU *parsed = curl_url();
    bool is_sound = curl_url_set(parsed, CURLUPART_URL, url, 0) == CURLUE_OK;
    curl_url_cleanup(parsed);
    return is_sound && (g_str_has_prefix(url, "http://") || g_str_has_prefix(url, "https://"));
}

bool receivers_add(const char *name, const char *url, int timeout_s) {
    g_assert(!find(name));
    if (!is_web_url(url))
        return false;
    if (!arena)
        arena = arena_new();
    Receiver receiver = {.name = arena_text(arena, name), .url = arena_text(arena, url), .timeout_s = timeout_s};
    ARRAY_ADD(arena, receivers, receiver);
    return true;
}

bool receivers_add_secret(const char *name, const char *secret) {
    Receiver *receiver = find(name);
    g_assert(receiver);
    if (!g_str_has_prefix(secret, SECRET_PREFIX))
        return false;
    const char *text = secret + strlen(SECRET_PREFIX);
    int variant =
        g_str_has_suffix(text, "=") ? sodium_base64_VARIANT_ORIGINAL : sodium_base64_VARIANT_ORIGINAL_NO_PADDING;
    SigningKey key = {0};
    if (sodium_base642bin(key.bytes, sizeof key.bytes, text, strlen(text), NULL, &key.length, NULL, variant) != 0 ||
        key.length < SHORTEST_KEY_BYTES)
        return false;
    ARRAY_ADD(arena, receiver->keys, key);
    return true;
}
