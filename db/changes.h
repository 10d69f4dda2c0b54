/* The record of who changed what. It is only added to. */
#pragma once

#include "db/connection.h"

typedef struct {
    const char *key_id, *request_id, *area, *method, *path, *created, *body;
} Change;

typedef struct {
    int64_t position;
    const char *made_at;  /* RFC 3339 */
    const char *key_name; /* NULL if it was made without a key */
    Change change;
} RecordedChange;
typedef ARRAY_OF(RecordedChange) RecordedChanges;

void changes_add(Db *db, const Change *change);
/* Newest first. `area` may be NULL. */
RecordedChanges changes_list(Db *db, const char *area, Page page);
