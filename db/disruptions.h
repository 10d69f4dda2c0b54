/* An area's disruptions. */
#pragma once

#include "db/connection.h"

enum { DISRUPTION_POSITION, DISRUPTION_BODY };

typedef struct {
    const char *id, *kind, *subject, *from, *to, *body;
} NewDisruption;

void disruptions_insert(Db *db, const char *area, const NewDisruption *disruption);
/* Those that last until `from` (which may be NULL) or later, oldest first. */
Rows *disruptions_list(Db *db, const char *area, const char *from, Page page);
char *disruptions_body(Db *db, const char *area, const char *id);
void disruptions_delete(Db *db, const char *area, const char *id);
