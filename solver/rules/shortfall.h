/* Says why each site falls short, so that a scheduler knows what to change. */
#pragma once

#include "solver/rules/revisit.h"

typedef enum {
    CAUSE_NOT_QUALIFIED,
    CAUSE_OVER_CAPACITY,
    CAUSE_NO_ROAD,
    CAUSE_OUT_OF_REACH,
    CAUSE_OUTSIDE_HOURS,
    CAUSE_HOLDING_TIME,
    CAUSE_ALREADY_OVERDUE,
    CAUSE_CLOSURE,
    CAUSE_SITE_CLOSED,
    CAUSE_NOBODY_WORKS,
    CAUSE_MIN_GAP,
    CAUSE_MISSED_TODAY,
    CAUSE_NO_TIME_LEFT,
    CAUSE_BREAK,         /* out of reach only for a break between two times */
    CAUSE_COUNT_IGNORED, /* by a method that plans gaps alone */
    CAUSE_OUT_OF_SEASON, /* these two are of pins */
    CAUSE_OTHER_PINS,
} Cause;

typedef struct {
    Node site;
    Lapse lapse;
    Cause cause;
    Cost needed_s;          /* out of reach: the shortest tour to this site alone */
    const DaySpan *closure; /* the one to blame, or NULL */
    const Pin *pin;         /* the one that is not kept, or NULL */
} Shortfall;

typedef struct {
    Shortfall *items;
    int count, capacity;
} Shortfalls;

/* One entry for each lapse, by site and then by date. `visited` is by site. Free `items`. */
Shortfalls shortfalls_explain(const Problem *problem, const DaySet *visited);
/* For a method that plans gaps alone: a count that then lacks visits says nothing of the room in the tours. */
void shortfalls_blame_method(Shortfalls *shortfalls, const Problem *problem);
/* Adds one for a pin that is not kept, with the rule that stops it. */
void shortfalls_add_pin(Shortfalls *shortfalls, const Problem *problem, const Pin *pin);

/* The same as the first, before any planning, for the sites that are due but that nobody can serve on a tour of their
 * own. */
Shortfalls shortfalls_foresee(const Problem *problem);
