/* One duty of a location, or the location's own rule, through all its versions: which rule held when, and where it was
 * not kept. Compliance, the return and the breaches all rest on this. */
#pragma once

#include "api/areas/location_history.h"

/* For a span with no bound. Days can be added to them without overflow. */
enum { BEFORE_ALL_DATES = G_MININT / 2, AFTER_ALL_DATES = G_MAXINT / 2 };

typedef struct {
    const LocationVersion *version;
    const DutyRecord *duty; /* NULL for the location's own rule */
    const RevisitRule *rule;
    Past past;
    DaySpan days; /* on which it holds, which may be still to come */
} RuleInForce;

typedef struct {
    Arena *arena;
    const LocationHistory *history;
    const char *duty;
    Dates made;
    int open_day;                /* the first that has not ended: yesterday while its visit's tour is out, else today */
    ARRAY_OF(RuleInForce) rules; /* oldest first; none for the days on which it was not owed */
} DutyHistory;

DutyHistory duty_history(Arena *arena, const LocationHistory *history, const char *duty, int today);

/* Days in a row that ended with a gap run over. They may lie under several rules. */
typedef struct {
    DaySpan days;
    int could_from;          /* a visit from this day on would have put it off */
    const RuleInForce *rule; /* of its first day */
} OverdueRun;

/* A period that has fewer visits than it owes. */
typedef struct {
    DaySpan days;
    PeriodAccount account;
    const RuleInForce *rule; /* of its last day */
} ShortPeriod;

typedef struct {
    ARRAY_OF(OverdueRun) overdue;
    ARRAY_OF(ShortPeriod) periods;
} DutyLapses;

/* The overdue days within the span, and the periods that end in it; each in order. */
DutyLapses duty_lapses(const DutyHistory *duty, DaySpan span);

/* The day from which a rule's periods are judged, or NO_DATE if it has been neither planned nor visited. */
int rule_judged_from(const RuleInForce *rule);
/* For a period of a rule that has such a day. */
PeriodAccount duty_account(const DutyHistory *duty, const RuleInForce *rule, DaySpan period);

/* The date of its last visit before that day, or of its first after it; NO_DATE if there is none. */
int duty_made_before(const DutyHistory *duty, int day);
int duty_made_after(const DutyHistory *duty, int day);
