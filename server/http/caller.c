#include "server/http/caller.h"

#include <sodium.h>
#include <string.h>

const char *const ROLE_NAMES[] = {NULL, "sampler", "dispatch", "scheduler", "admin"};

Role role_named(const char *name) {
    Role role = ROLE_ADMIN;
    while (role > ROLE_NONE && g_strcmp0(ROLE_NAMES[role], name) != 0)
        role--;
    return role;
}

void caller_assign(Caller *caller, const Caller *source) {
    json_incref(source->areas);
    json_decref(caller->areas);
    *caller = *source;
}

bool caller_covers(const Caller *caller, const char *area) {
    for (size_t i = 0; i < json_array_size(caller->areas); i++)
        if (g_strcmp0(json_string_value(json_array_get(caller->areas, i)), area) == 0)
            return true;
    return !caller->areas;
}

const char *caller_sampler(const Caller *caller) {
    return caller->role == ROLE_SAMPLER ? caller->sampler.text : NULL;
}

const char *caller_key_id(const Caller *caller) {
    return caller->key_id[0] ? caller->key_id : NULL;
}

char *caller_areas_text(const Caller *caller) {
    return caller->areas ? json_text(caller->areas) : NULL;
}

Secret secret_new(void) {
    unsigned char id[6], random[32];
    char encoded[sodium_base64_ENCODED_LEN(sizeof random, sodium_base64_VARIANT_URLSAFE_NO_PADDING)];
    if (sodium_init() < 0)
        g_error("libsodium cannot start");
    randombytes_buf(id, sizeof id);
    randombytes_buf(random, sizeof random);
    sodium_bin2base64(encoded, sizeof encoded, random, sizeof random, sodium_base64_VARIANT_URLSAFE_NO_PADDING);
    Secret secret;
    sodium_bin2hex(secret.id, sizeof secret.id, id, sizeof id);
    g_snprintf(secret.text, sizeof secret.text, SECRET_PREFIX "%s_%s", secret.id, encoded);
    return secret;
}

SecretHash secret_hash(const char *text) {
    unsigned char digest[crypto_hash_sha256_BYTES];
    crypto_hash_sha256(digest, (const unsigned char *)text, strlen(text));
    SecretHash hash;
    sodium_bin2hex(hash.text, sizeof hash.text, digest, sizeof digest);
    return hash;
}
