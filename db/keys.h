/* Access keys, and calendar tokens, which are keys of the role "calendar". */
#pragma once

#include "db/connection.h"

typedef struct {
    int64_t position;
    const char *id, *role, *name;
    const char *areas, *sampler;         /* as in NewKey */
    const char *created_at, *revoked_at; /* RFC 3339; the second is NULL while it is in force */
} Key;
typedef ARRAY_OF(Key) Keys;

typedef struct {
    const char *id, *hash, *role, *name;
    const char *areas;   /* a JSON array, or NULL for all */
    const char *sampler; /* for a key that reads one person's tours, in its one area */
    bool is_link;        /* handed out by a scheduler */
} NewKey;

/* NULL if the database has failed. */
const Key *keys_insert(Db *db, const NewKey *key);

typedef struct {
    const Key *key; /* NULL unless a key in force has that hash */
    /* Whether the database has answered that no key was ever made. Revoked keys count, so that revoking the last one
     * does not open the daemon. Links do not, but for the sampler's key that is looked for. */
    bool is_keyless;
} KeyLookup;

KeyLookup keys_find(Db *db, const char *hash);
/* With an area, only its keys of that role. */
Keys keys_list(Db *db, const char *area, const char *role, Page page);
/* Likewise. Returns false if there is none of that id. */
bool keys_revoke(Db *db, const char *id, const char *area, const char *role);
/* For good: whoever gets a leaver's id later may be somebody else. */
void keys_revoke_leavers(Db *db, const char *area);
Names keys_areas_of_sampler(Db *db, const char *sampler);
/* Has every daemon forget what it remembers of keys and of published rosters. */
void keys_tell_daemons(Db *db);
