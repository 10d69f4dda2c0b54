/* Which roster is in force on each of an area's days. A new one replaces only the days that it is published for. */
#pragma once

#include "db/connection.h"
#include "records/area.h"

typedef struct {
    int64_t position;
    const char *roster_id;
    const char *mended_from; /* the roster that was asked for, if this is that one brought up to date; or NULL */
    int start_date, days;
    int in_force_from;
    const char *published_at;
} Publication;
typedef ARRAY_OF(Publication) Publications;

/* Puts the roster in force for those days, but leaves their tours to the caller. Call with the area locked, once the
 * roster's job names it. */
void publications_add(Db *db, const char *area, const char *roster_id, const char *mended_from, DaySpan days);
/* Notes that a day's tours still hold, though so many stale causes have come by that Unix time. */
void publications_confirm_day(Db *db, const char *area, int date, int64_t causes_seen, int64_t seen_at);
/* Leaves nothing published from that date on. Call with the area locked. */
void publications_withdraw(Db *db, const char *area, int from);

/* Newest first. */
Publications publications_list(Db *db, const char *area, Page page);
bool publications_include(Db *db, const char *area, const char *roster_id);
/* In order. */
PublishedDays publications_days(Db *db, const char *area, int from);
/* Whether any roster that was ever published had that stop. */
bool publications_had_stop(Db *db, const char *area, const char *place, int date, const char *sampler);
