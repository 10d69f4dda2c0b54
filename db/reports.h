/* Reports of visits, a row for each duty, with the versions that were corrected or withdrawn. */
#pragma once

#include "db/connection.h"
#include "records/visit.h"

Reports reports_of(Db *db, const char *area, PlacesDays places);
/* Either date may be NO_DATE. */
Reports reports_between(Db *db, const char *area, int from, int to);
/* By place and date, and then oldest first. Each of the places needs both dates. */
Revisions reports_revisions(Db *db, const char *area, PlacesDays places);

/* For each location, its days before that date, back to where each of its duties was last reported done. */
PlacesDays reports_since_last_done(Db *db, const char *area, int before);
/* Those of the places that have a report before that date. */
Names reports_places_before(Db *db, const char *area, Names places, int before);

/* Each takes the place of any report of its place, date and duty. */
void reports_save(Db *db, const char *area, Reports reports);
/* Copies stored reports to their revisions, but for implied ones. */
void reports_keep_revisions(Db *db, Reports reports, bool is_withdrawal, const char *key_id);
void reports_delete(Db *db, Reports reports);
