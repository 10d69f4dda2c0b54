/* One stored area, as it stands now. */
#pragma once

#include "db/connection.h"
#include "records/area.h"
#include "records/moment.h"

/* A run of days that have one publication in force. */
typedef struct {
    const PublishedDay *first;
    DaySpan days;
} PublishedPart;

/* It lives in its arena, which is db_arena as that was when it was opened. */
typedef struct {
    Db *db;
    Arena *arena;
    const char *name;
    const AreaRecord *stored;
    GTimeZone *zone;

    /* The time here. It follows the daemon's clock, but stands still where that has gone back. */
    int64_t instant; /* Unix time */
    Moment now;
    int today;
    Seconds now_s;
    const char *today_text;
    int first_open_day; /* the first that has not ended: yesterday while one of its tours is still out, and else today
                         */

    PublishedDays days;            /* from yesterday on */
    ARRAY_OF(PublishedPart) parts; /* from today on */
    const char *roster_id;         /* the newest of those, or else the last that was published; NULL if none was */
    /* The first of their days, and the day after the last; both today if there is none. */
    int published_from, published_end;
} Area;

/* Each returns NULL if there is none. The second needs a transaction; see areas_lock. */
const Area *area_open(Db *db, const char *name);
const Area *area_open_locked(Db *db, const char *name);

/* NULL if nothing is published for it. The date must not be before yesterday. */
const PublishedDay *area_published_day(const Area *area, int date);

static inline bool area_night_is_under_way(const Area *area) {
    return area->first_open_day < area->today;
}

/* The Unix time at which its first open day ends. */
int64_t area_day_ends_at(const Area *area);

/* Whether the daemon's clock is well behind a time that the area has seen. Only a person can tell which was wrong. */
bool area_clock_is_behind(const Area *area);
/* Whether it is behind by days. */
bool area_clock_is_far_behind(const Area *area);
/* Takes the daemon's clock as right, so that the days since are open again. Returns the area as it then is. */
const Area *area_accept_clock(const Area *area);

/* Sets its next nightly run, which is the first after the last one run that is still to come. `at_s` may be negative.
 */
void area_schedule_night(const Area *area, Seconds at_s);
