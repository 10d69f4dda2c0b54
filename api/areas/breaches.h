/* The deadlines that a location missed, and why. */
#pragma once

#include "api/areas/duty_history.h"
#include "records/breach_note.h"

typedef enum {
    BREACH_CLOSED,
    BREACH_VOID,
    BREACH_MISSED,
    BREACH_ABSENT,
    BREACH_UNREPORTED,
    BREACH_ALREADY_OVERDUE,
    BREACH_NOT_PLANNED,
} BreachCause;
extern const char *const BREACH_CAUSE_NAMES[];

typedef struct {
    Deadline deadline;
    const RuleInForce *rule;
    /* A late report may move a gap's deadline. One that lay on any of these days is still this breach. */
    DaySpan stands_for;
    int made; /* the visit that ended a gap, or NO_DATE */
    BreachCause cause;
    const char *reason; /* from the report of a missed or void visit; may be NULL */
    bool is_excused;
    int lacking;                    /* visits, excused or not; 1 for a gap */
    int days_overdue, days_excused; /* of a gap */
    const BreachNote *note;         /* may be NULL */
} Breach;
typedef ARRAY_OF(Breach) Breaches;

/* Those that fell due on these days, by duty and then by date. The notes may include other locations'. */
Breaches breaches_of(Arena *arena, const LocationHistory *history, BreachNotes notes, DaySpan days, int today);
