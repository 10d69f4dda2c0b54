/* What became of a visit. Plans, compliance, exports and the day under way all ask here, and nothing else decides it.
 */
#pragma once

#include "records/disruption.h"
#include "records/visit.h"

typedef enum {
    VISIT_DONE,           /* as reported */
    VISIT_MISSED,         /* likewise */
    VISIT_VOID,           /* likewise: made, but its sample does not count */
    VISIT_STOPPED,        /* unreported, and an absence or closure held at its time */
    VISIT_PLANNED,        /* unreported, and its day has not ended */
    VISIT_ASSUMED_DONE,   /* unreported, and its day has ended */
    VISIT_ASSUMED_MISSED, /* likewise */
} VisitState;

/* All that a visit's state depends on, beside the visit. */
typedef struct {
    Moment now;
    bool assumes_done;       /* the area's `unreported` */
    GHashTable *disruptions; /* the absences and closures, withdrawn ones too, as Disruptions by subject */
} Circumstances;

Circumstances circumstances_new(Arena *arena, Moment now, bool assumes_done, Disruptions disruptions);
/* The absences of that sampler and the closures of that place. */
Disruptions circumstances_of(const Circumstances *circumstances, const char *subject);

VisitState visit_state(const Visit *visit, const Circumstances *circumstances);

/* Whether the record has it as made, with a sample that counts. */
static inline bool visit_state_is_made(VisitState state) {
    return state == VISIT_DONE || state == VISIT_ASSUMED_DONE;
}

/* Whether a plan for later days may rest on it. */
static inline bool visit_state_is_counted_on(VisitState state) {
    return visit_state_is_made(state) || state == VISIT_PLANNED;
}

/* The parts of that judgement, for those who need one alone. */

/* At midnight, or when its tour is home if that is later. */
Moment planned_day_end(const PlannedVisit *plan);
/* The calendar's date at its start, by which its place is open or closed. */
int planned_calendar_date(const PlannedVisit *plan);
bool planned_sampler_was_absent(const PlannedVisit *plan, const Circumstances *circumstances);
bool planned_is_assumed_done(const PlannedVisit *plan, const Circumstances *circumstances);
/* Whether it was missed or void, and is to be tried again later on the same day. */
bool visit_awaits_second_try(const Visit *visit, const Circumstances *circumstances);
