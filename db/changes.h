/* The record of who changed what. It is only added to. */
#pragma once

#include "db/connection.h"

typedef struct {
    const char *key_id, *request_id, *area, *method, *path, *created, *body;
} Change;

void changes_add(Db *db, const Change *change);
/* Newest first: the cursor, and the change as JSON. `area` may be NULL. */
Rows *changes_list(Db *db, const char *area, Page page);
