/* What has been published for an area. A new roster replaces only the days that it is published for. */
#pragma once

#include "db/rosters.h"

/* Puts the roster in force from the one date to its last. Call with the area locked, once the roster's job names it.
 * Returns whether any tour changed. */
bool publications_add(Db *db, const char *area, const char *roster_id, const char *from, const char *last);
/* Leaves nothing published from that date on. Call with the area locked. */
void publications_withdraw(Db *db, const char *area, const char *from);
/* Whether the roster's tours from its start until before `from` differ from those published for these days. */
bool publications_differ_before(Db *db, const char *area, const char *roster_id, const char *start, const char *from);

/* Newest first. */
enum {
    PUBLICATION_POSITION,
    PUBLICATION_ROSTER_ID,
    PUBLICATION_START_DATE,
    PUBLICATION_DAYS,
    PUBLICATION_AT,
    PUBLICATION_FIRST_DAY
};
Rows *publications_list(Db *db, const char *area, Page page);

/* Each run of days, from that date on, that has one publication in force. */
enum { PART_ROSTER_ID, PART_FIRST_DAY, PART_LAST_DAY, PART_PUBLICATION, PART_LOOKS_AHEAD };
Rows *publications_parts(Db *db, const char *area, const char *from);
/* The MD5 and the id of each tour from that date on. */
Rows *publications_digests(Db *db, const char *area, const char *from);

/* The tours that pass the filter, as rosters_tours gives them, each with its digest. */
StoredTours publications_view(Db *db, const char *area, const TourFilter *filter, bool with_bodies);
/* The tours from the one date to the other, as items of a problem's `previous`; NULL if there are none. */
char *publications_previous(Db *db, const char *area, const char *from, const char *to);
/* The tour that next has a visit to the place, from that date on. */
char *publications_tour_with(Db *db, const char *area, const char *place, const char *from);

/* One row, of the published days from the one date to the other. Its days are NULL if there is none. */
enum { FIGURES_FIRST_DAY, FIGURES_LAST_DAY, FIGURES_TOTAL_S, FIGURES_TOURS, FIGURES_VISITS };
Rows *publications_figures(Db *db, const char *area, const char *from, const char *to);

/* Whether a visit is planned there on that date. The duty is empty for any. */
bool publications_have_visit(Db *db, const char *area, const char *place, const char *duty, const char *date);

/* For each sampler: their first published day or NULL, and their working time before `start` since each date. */
enum { HOURS_SAMPLER, HOURS_SINCE_DAY, HOURS_SINCE_MONDAY_S, HOURS_SINCE_FROM_S };
Rows *publications_hours(Db *db, const char *area, const char *from, const char *monday, const char *start);
