/* What has been published for an area. A new roster replaces the tours from its first day on, and leaves the days
 * before, which may still be being driven. */
#pragma once

#include "db/rosters.h"

/* Call with the area locked. */
void publications_add(Db *db, const char *area, const char *roster_id);
/* Newest first. */
enum { PUBLICATION_POSITION, PUBLICATION_ROSTER_ID, PUBLICATION_START_DATE, PUBLICATION_DAYS, PUBLICATION_AT };
Rows *publications_list(Db *db, const char *area, Page page);
bool publications_cover(Db *db, const char *area, const char *date);

/* The tours that pass the filter, as rosters_tours gives them, each with the published roster's id and its own digest.
 * With no dates in the filter, those are the published roster's. An area with no such tour gives one row without. */
enum { VIEW_ROSTER_ID = TOUR_BODY + 1, VIEW_DIGEST };
Rows *publications_view(Db *db, const char *area, const TourFilter *filter);
/* Only the last two columns of that, in any order. */
Rows *publications_view_digest(Db *db, const char *area, const TourFilter *filter);
/* The tours from the one date to the other, as the JSON of a problem's `previous`; NULL if there are none. */
char *publications_previous(Db *db, const char *area, const char *from, const char *to);
/* The tour that next has a visit to the place, from that date on. */
char *publications_tour_with(Db *db, const char *area, const char *place, const char *from);

/* Two rows, of the published roster and of that one, over the days that they share; none if they share none. */
enum { SIDE_FROM, SIDE_TO, SIDE_TOTAL_S, SIDE_TOURS, SIDE_VISITS, SIDE_ROSTER_ID, SIDE_SHORTFALL };
Rows *publications_compare(Db *db, const char *area, const char *roster_id);
