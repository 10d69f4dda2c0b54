/* Which sites were at risk or overdue when their area was last looked at, so that each is announced once. */
#pragma once

#include "db/connection.h"

typedef struct {
    const char *location, *standing;
} SiteStanding;
typedef ARRAY_OF(SiteStanding) SiteStandings;

/* How the area stood at a look. */
typedef struct {
    int64_t serial; /* of the look before, or 0 */
    int64_t data_version, last_event;
    int64_t holds_until; /* the Unix time at which its day ends */
    int rest_ms;         /* before the next look */
} StandingLook;

/* The published areas that have changed, or whose day has ended, since their last look; the longest due first. */
Names standings_due(Db *db, int64_t now);
int64_t standings_serial(Db *db, const char *area);
/* Returns false if another look has been noted since the one that `serial` names, or the area is gone. */
bool standings_note_look(Db *db, const char *area, const StandingLook *look);

SiteStandings standings_list(Db *db, const char *area);
void standings_replace(Db *db, const char *area, SiteStandings standings);
