/* A visit: what was planned for a place on a day, and what was reported of it. visit_state.h says what became of it. */
#pragma once

#include "records/moment.h"
#include "records/names.h"
#include "solver/model/stop.h"

/* What an unreported visit counts as. A day that has ended keeps its answer when the area's setting changes. */
typedef enum { ASSUME_AS_THE_AREA_DOES, ASSUME_DONE, ASSUME_MISSED } Assumption;

/* One duty of a published stop. Throughout, a NULL duty stands for the whole place. */
typedef struct {
    const char *visit_id; /* shared by the duties of one stop, and kept when a re-plan moves it */
    const char *place, *duty;
    int date; /* of its tour */
    const char *sampler;
    int stop; /* its place in the tour, from 1 */
    StopKind kind;
    const char *location; /* of a request at a stored location; otherwise NULL */
    Cost start_s;
    Cost overnight_until_s; /* when its tour is home, if that is after midnight; otherwise 0 */
    Assumption assumption;
} PlannedVisit;
typedef ARRAY_OF(PlannedVisit) PlannedVisits;

/* A void visit was made, but its sample does not count. */
typedef enum { OUTCOME_DONE, OUTCOME_MISSED, OUTCOME_VOID } Outcome;
/* By Outcome, and then NULL. */
extern const char *const OUTCOME_NAMES[];

/* What somebody said of one duty of a visit. */
typedef struct {
    int64_t position;
    const char *visit_id;
    const char *place, *duty;
    int date;
    const char *sampler; /* may be NULL */
    Outcome outcome;
    bool is_implied;                /* it follows from a report of the stop's other duties */
    const char *sample_id;          /* the laboratory's number. This and the next five may be NULL. */
    const char *taken_at, *left_at; /* RFC 3339 */
    const char *reason;             /* why it was missed or void */
    const char *note;
    const char *labels; /* its name and meta as JSON members */

    /* When its author made it, which may be long before it arrived. */
    int64_t reported_ms; /* Unix time */
    Moment reported_moment;
    const char *reported_at; /* RFC 3339; only in one that is stored */
    bool is_dated;           /* whether a posted one gave that time itself */
    const char *reported_by; /* a key's id, or NULL */
    const char *own_sampler; /* the sampler whose own key that is, or NULL */
} Report;
typedef ARRAY_OF(Report) Reports;

/* A report that was corrected or withdrawn. */
typedef struct {
    Report report;
    bool is_withdrawal;
    const char *ended_at, *ended_by; /* RFC 3339, and a key's id or NULL */
    int64_t ended_instant;           /* Unix time */
} Revision;
typedef ARRAY_OF(Revision) Revisions;

/* It has a plan, a report or both. */
typedef struct {
    const char *id;
    const char *place, *duty;
    int date;
    const PlannedVisit *plan;
    const Report *report;
} Visit;
/* In order of place, and then of date. */
typedef ARRAY_OF(Visit) Visits;

typedef struct {
    int date;
    const char *sampler;
} TourSlot;
typedef ARRAY_OF(TourSlot) TourSlots;

/* Some days of one place. */
typedef struct {
    const char *place;
    int from, to; /* NO_DATE for no bound */
} PlaceDays;
typedef ARRAY_OF(PlaceDays) PlacesDays;

/* Where a visit's id, or a sample's, stands in the record or the plan. */
typedef struct {
    const char *id;
    const char *place, *duty;
    int date;
    bool is_current; /* false for a sample of a report that was replaced, or a visit that is only planned */
    bool is_void;    /* of a sample */
} Whereabouts;
typedef ARRAY_OF(Whereabouts) AllWhereabouts;

static inline bool duties_overlap(const char *one, const char *other) {
    return !one || !other || g_str_equal(one, other);
}

/* Whether they say the same, whatever their duty, sample and author. */
bool reports_agree(const Report *one, const Report *other);
/* The later report of a sample, with what it leaves out and the earlier one knew. A laboratory does not know when a
 * sample was taken, nor a phone its number. */
Report report_completed(Report later, const Report *earlier);
/* A text that stands for its place and date, for use as a table's key. */
char *report_day_key(Arena *arena, const Report *report);

/* A visit for each planned duty with each report that covers it, and for each of either that is left over. It sorts
 * both lists, and points into them. */
Visits visits_join(Arena *arena, PlannedVisits planned, Reports reports);
/* The reports of those visits, each once. */
Reports visits_reports(Arena *arena, Visits visits);
/* These give part of the same array. */
Visits visits_at(Visits visits, const char *place);
Visits visits_on(Visits visits, const char *place, int date);
