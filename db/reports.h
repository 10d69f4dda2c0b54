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

/* The reported and planned days that have those ids, the latest first. */
AllWhereabouts reports_find_visits(Db *db, const char *area, Names ids);
AllWhereabouts reports_find_samples(Db *db, const char *area, Names ids);

/* Each takes the place of any report of its place, date and duty. */
void reports_save(Db *db, const char *area, Reports reports);

typedef struct {
    bool is_withdrawal; /* or else a correction */
    const char *key_id; /* may be NULL */
    int64_t instant;
} Ending;

/* Stores them as revisions, but for implied ones. */
void reports_keep_revisions(Db *db, const char *area, Reports reports, Ending ending);
void reports_delete(Db *db, Reports reports);
