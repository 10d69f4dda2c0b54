/* What is stored of an area, beside its items and visits. */
#pragma once

#include "records/problem.h"

typedef struct {
    Seconds at_s;       /* local time; negative if the area has no nightly run */
    int64_t due;        /* Unix time; 0 likewise */
    int last_date;      /* or NO_DATE */
    const char *job_id; /* of the last try, or NULL */
    int failures;       /* tries in a row that have not published */
    int64_t retry_due;  /* Unix time; 0 if no further try is waiting */
} Nightly;

typedef struct {
    int64_t version;      /* of its definition */
    int64_t data_version; /* of all that a plan depends on */
    const char *time_zone;
    bool assumes_done;
    Nightly nightly;
    int64_t publication;        /* the latest, or 0 */
    const char *last_roster_id; /* that publication's, or NULL */
    int first_published_day;    /* or NO_DATE */
    int64_t latest_cause;       /* the number of the latest StaleCause */
    /* Neither a change of time zone nor a clock that goes back can bring back a day that has ended. */
    int today_at_least; /* or NO_DATE */
    int64_t clock_seen; /* Unix time */
} AreaRecord;

/* A day for which a publication is in force, whether or not it has tours. */
typedef struct {
    int date;
    int64_t publication;
    const char *roster_id;
    bool looks_ahead;       /* it was planned with a look-ahead */
    int64_t seen_at;        /* the Unix time of the last plan that made it or found it sound; 0 if that is not known */
    Cost overnight_until_s; /* when its last tour is home, if that is after midnight; otherwise 0 */
} PublishedDay;
typedef ARRAY_OF(PublishedDay) PublishedDays;

/* A change that plans depend on. A published day that was planned before it is stale. */
typedef struct {
    const char *kind;
    const char *subject; /* an id, or NULL */
    const char *message;
    int from, to;   /* the days that it bears on; NO_DATE for no bound */
    const char *at; /* RFC 3339, once it is stored */
} StaleCause;
typedef ARRAY_OF(StaleCause) StaleCauses;

static inline StaleCause stale_cause_of(const char *kind, const char *subject) {
    return (StaleCause){.kind = kind, .subject = subject, .from = NO_DATE, .to = NO_DATE};
}

typedef struct {
    int64_t position;
    const char *id;
    PinRecord pin;
    const char *body;  /* the JSON that was posted, to give back */
    bool is_published; /* the published tours keep it */
} AreaPin;
typedef ARRAY_OF(AreaPin) AreaPins;

/* Whether a new pin takes the place of an older one: it is of the same visit, on its own day or the one that it leaves.
 */
static inline bool pin_replaces(const PinRecord *pin, const PinRecord *older) {
    return g_str_equal(pin->place, older->place) && g_strcmp0(pin->duty, older->duty) == 0 &&
           (older->date == pin->date || older->date == pin->instead_of);
}
