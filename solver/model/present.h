/* How far day 0 has come, where it is already under way. */
#pragma once

#include "solver/model/stop.h"

enum { NO_TIME = -1 };

/* One sampler's day so far. */
typedef struct {
    Stop *stops; /* those that are settled: done, begun or being driven to */
    int stop_count;
    Cost depart_s;
    Cost planned_return_s; /* or NO_TIME */
    Cost home_s;           /* when they are home from those stops; NO_TIME if they may go on from the last */
    Node here;             /* where the rest of the tour starts */
    bool has_samples;      /* that have not been to a laboratory */
    Cost deliver_by_s;     /* the latest start of the laboratory stop for those */
} Outing;

typedef struct {
    Cost time_s;     /* nothing new starts before this */
    Outing *outings; /* by sampler */
    bool *is_done;   /* by site: it has had its visit of day 0 */
    int *misses;     /* by site: how often it has been tried in vain */
} Present;
