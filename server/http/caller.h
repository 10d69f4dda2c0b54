/* Who a request is from, and the secrets that prove it. */
#pragma once

#include "api/json/json_text.h"
#include "api/json/tree.h"

/* From dispatch on, each may do all that those before it may. A sampler has routes of their own. */
typedef enum { ROLE_NONE, ROLE_SAMPLER, ROLE_DISPATCH, ROLE_SCHEDULER, ROLE_ADMIN } Role;
extern const char *const ROLE_NAMES[];
/* ROLE_NONE if there is none of that name. */
Role role_named(const char *name);

typedef struct {
    Role role;
    char key_id[16]; /* empty while the daemon has no keys */
    json_t *areas;   /* an array of names; NULL for all */
    IdText sampler;  /* of a sampler's key */
} Caller;

void caller_assign(Caller *caller, const Caller *source);
/* `area` is NULL for what belongs to none. */
bool caller_covers(const Caller *caller, const char *area);
/* These give NULL for none. The text is to be freed with g_free. */
const char *caller_sampler(const Caller *caller);
const char *caller_key_id(const Caller *caller);
char *caller_areas_text(const Caller *caller);

#define SECRET_PREFIX "rmk_"

typedef struct {
    char id[16], text[80];
} Secret;

typedef struct {
    char text[65];
} SecretHash;

Secret secret_new(void);
/* A secret has 256 random bits, so a fast hash is enough. */
SecretHash secret_hash(const char *text);
