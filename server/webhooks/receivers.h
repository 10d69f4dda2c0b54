/* The webhook receivers that the operator has named. They are set before any thread starts. */
#pragma once

#include "records/names.h"

enum { SHORTEST_KEY_BYTES = 24, LONGEST_KEY_BYTES = 64 };

typedef struct {
    unsigned char bytes[LONGEST_KEY_BYTES];
    size_t length;
} SigningKey;

/* Neither its URL nor its keys may be logged or shown: a URL may hold a password. */
typedef struct {
    const char *name, *url;
    ARRAY_OF(SigningKey) keys; /* several while a secret is being changed */
    int timeout_s;
} Receiver;
typedef ARRAY_OF(Receiver) Receivers;

Receivers receivers_all(void);
/* NULL if there is none. */
const Receiver *receivers_find(const char *name);

/* Returns false unless it is an http or https URL. The name must be new. */
bool receivers_add(const char *name, const char *url, int timeout_s);
/* Returns false unless it is whsec_ and then 24 to 64 bytes in base64. The receiver must exist. */
bool receivers_add_secret(const char *name, const char *secret);
