/* Access keys, and calendar tokens, which are keys of the role "calendar" that are named after their sampler. */
#pragma once

#include "db/connection.h"

enum { KEY_POSITION, KEY_ID, KEY_ROLE, KEY_NAME, KEY_AREAS, KEY_CREATED_AT, KEY_REVOKED_AT, KEY_ANY_EXISTS };

typedef struct {
    const char *id, *hash, *role, *name;
    const char *areas; /* a JSON array, or NULL for all */
} NewKey;

Rows *keys_insert(Db *db, const NewKey *key);
/* Always one row, whose id is NULL unless a key in force has that hash. Revoked keys count for KEY_ANY_EXISTS, so that
 * revoking the last one does not open the daemon; calendar tokens do not. */
Rows *keys_find(Db *db, const char *hash);
/* With an area, only its calendar tokens. */
Rows *keys_list(Db *db, const char *calendar_area, Page page);
/* Returns false if there is none of that id. */
bool keys_revoke(Db *db, const char *id, const char *calendar_area);
