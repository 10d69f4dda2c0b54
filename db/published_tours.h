/* The tours that are in force in an area: for each day, those of the last roster that was published for it. */
#pragma once

#include "db/rosters.h"
#include "records/visit.h"

/* Those that pass the filter, each with its digest. Unless `night` is NO_DATE, the tours of that date that run past
 * midnight come first; it is then the day before the filter's first. */
StoredTours published_tours_view(Db *db, const char *area, const TourFilter *filter, int night, bool with_bodies);

typedef struct {
    int64_t id;
    const char *text;
} TourWithId;
typedef ARRAY_OF(TourWithId) ToursWithIds;

/* From that date on, each with its MD5 as the text. */
ToursWithIds published_tours_digests(Db *db, const char *area, const char *from);
/* Whether the roster's tours from its start until before `until` differ from those published for these days. */
bool published_tours_differ(Db *db, const char *area, const char *roster_id, int start, int until);

typedef struct {
    DaySpan days; /* NO_DATE if none of them is published */
    int64_t total_s, tours, visits;
} PublishedFigures;

PublishedFigures published_tours_figures(Db *db, const char *area, DaySpan days);

typedef struct {
    Cost working_s;
    bool has_visits;
    PlannedVisit first; /* only its date, sampler and times */
} WorkedTour;
typedef ARRAY_OF(WorkedTour) WorkedTours;

WorkedTours published_tours_worked(Db *db, const char *area, DaySpan days);

/* The steps of putting a roster's tours in force for some days. Only those that differ are written, so that a small
 * change is quick in a long roster. */

typedef struct {
    TourSlot slot;
    int64_t tour_id;
    const char *digest;
    Names places;          /* of each stop; NULL where it is no visit */
    const char *visit_ids; /* see stop_ids.h */
    Cost working_s, overnight_until_s;
} PublishedTour;
typedef ARRAY_OF(PublishedTour) PublishedTours;

/* Takes out the tours that the roster lacks, and returns them. */
TourSlots published_tours_drop_others(Db *db, const char *area, const char *roster_id, DaySpan days);
/* The roster's tours that are not in force, each with its JSON as the text. */
ToursWithIds published_tours_lacking(Db *db, const char *area, const char *roster_id, DaySpan days);
/* Adds these, and gives each day's tours the roster's order. */
void published_tours_add(Db *db, const char *area, const char *roster_id, DaySpan days, PublishedTours tours);
