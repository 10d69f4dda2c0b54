/* How far a day's published tours have come, by the reports, the disruptions and the clock. */
#pragma once

#include "api/areas/tour_visits.h"
#include "records/problem.h"
#include "records/visit_state.h"

/* A duty of a stop that its tour shows as tried in vain. */
typedef struct {
    const char *place, *duty, *sampler;
    Cost start_s;
} MarkedMiss;

typedef struct {
    int date;
    Cost time_s;       /* now, from the midnight that starts the date */
    TourRecords tours; /* as published */
    Visits visits;     /* of that date */
    Circumstances circumstances;
    ARRAY_OF(MarkedMiss) misses;
} DayUnderWay;

DayUnderWay day_under_way_new(Arena *arena, int date, TourRecords tours, Visits visits, Circumstances circumstances);

/* A duty has one visit a day, but two stops once a miss has been tried again. This says what the visit's state means
 * for one of them. Each is a bit, so that a stop can have a set. */
typedef enum {
    TRY_IS_OPEN = 1 << 0, /* the clock decides */
    TRY_IS_DONE = 1 << 1,
    TRY_IS_MISSED = 1 << 2,
    TRY_IS_STOPPED = 1 << 3,  /* by a disruption, so it is still to be made */
    TRY_IS_NEEDLESS = 1 << 4, /* the visit was made at another stop */
} TryState;
typedef unsigned TryStates;
enum { TRY_IS_REPORTED = TRY_IS_DONE | TRY_IS_MISSED };

TryState try_state(const DayUnderWay *day, const TourRecord *tour, const StopRecord *stop, const char *duty);
/* Of all its duties. */
TryStates stop_states(const DayUnderWay *day, const TourRecord *tour, const StopRecord *stop);

/* When the sampler leaves for one of the tour's stops. */
Cost tour_leaves_for(const TourRecord *tour, const StopRecord *stop);

/* Whether anyone may have left home, or a visit has been reported. */
bool day_has_begun(const DayUnderWay *day, const ProblemRecord *problem);
/* Whether these tours could take the place of the day's: they have each stop that is done or begun, and nothing else in
 * them has been done or has had to start by now. */
bool day_agrees_with(const DayUnderWay *day, TourRecords tours);
