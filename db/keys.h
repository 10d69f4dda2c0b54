/* Access keys, and calendar tokens, which are keys of the role "calendar". */
#pragma once

#include "db/connection.h"

enum {
    KEY_POSITION,
    KEY_ID,
    KEY_ROLE,
    KEY_NAME,
    KEY_AREAS,
    KEY_CREATED_AT,
    KEY_REVOKED_AT,
    KEY_SAMPLER,
    KEY_ANY_EXISTS
};

typedef struct {
    const char *id, *hash, *role, *name;
    const char *areas;   /* a JSON array, or NULL for all */
    const char *sampler; /* for a key that reads one person's tours, in its one area */
    bool is_link;        /* handed out by a scheduler */
} NewKey;

Rows *keys_insert(Db *db, const NewKey *key);
/* Always one row, whose id is NULL unless a key in force has that hash. Revoked keys count for KEY_ANY_EXISTS, so that
 * revoking the last one does not open the daemon. Links do not, but for the sampler's key that is looked for. */
Rows *keys_find(Db *db, const char *hash);
/* With an area, only its keys of that role. */
Rows *keys_list(Db *db, const char *area, const char *role, Page page);
/* Likewise. Returns false if there is none of that id. */
bool keys_revoke(Db *db, const char *id, const char *area, const char *role);
/* For good: whoever gets a leaver's id later may be somebody else. */
void keys_revoke_leavers(Db *db, const char *area);
Rows *keys_areas_of_sampler(Db *db, const char *sampler);
/* Has every daemon forget what it remembers of keys and of published rosters. */
void keys_tell_daemons(Db *db);
