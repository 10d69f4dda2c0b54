/* An area's disruptions. In the record, each holds from the moment that it was known until it was withdrawn. A moment
 * is the seconds since 1970 as the area's wall clock reads. */
#pragma once

#include "db/connection.h"

enum { DISRUPTION_POSITION, DISRUPTION_BODY };

typedef struct {
    const char *id, *kind, *subject, *from, *to, *body;
    int64_t known_from;
} NewDisruption;

void disruptions_insert(Db *db, const char *area, const NewDisruption *disruption);
/* Those that last until `from` (which may be NULL) or later, oldest first. With an absentee, only their absences. */
Rows *disruptions_list(Db *db, const char *area, const char *from, const char *absentee, Page page);
char *disruptions_body(Db *db, const char *area, const char *id);
void disruptions_withdraw(Db *db, const char *area, const char *id, int64_t moment);
/* A published stop that the area's definition rules out is not made, just as if a disruption had said so. This keeps an
 * unlisted one, with an empty body, for each such day of a sampler or site. Call it after an edit. */
void disruptions_imply(Db *db, const char *area, const char *today, int64_t moment);
