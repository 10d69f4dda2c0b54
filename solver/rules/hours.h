/* When a stop may start, counted from the midnight of its tour's date. */
#pragma once

#include "solver/model/problem.h"

enum { MAX_WINDOWS = 48, WINDOWS_ROOM = 3 * MAX_WINDOWS };

/* The stop that is asked about. */
typedef struct {
    Day day;
    Cost service_s;
    Cost day_end_s; /* of its shift. Hours that open on the next day count only if they do so by then, or go on from
                       midnight */
    bool is_own_date_alone; /* as in a tour of over 24 hours */
    bool ignores_closures;
} HoursQuery;

/* In order and apart, from the place's hours and closures on that day and the days beside it. They are written to
 * `room`, which holds WINDOWS_ROOM. */
Windows hours_around(const Problem *problem, const Place *place, HoursQuery query, Hours *room);

/* The first moment from `time` on at which service may start, or COST_NEVER. */
static inline Cost hours_next(Windows windows, Cost time) {
    for (int i = 0; i < windows.count; i++)
        if (time <= windows.items[i].closes_s)
            return GREATER(time, windows.items[i].opens_s);
    return COST_NEVER;
}

/* The last such moment up to `time`, or -COST_NEVER. */
static inline Cost hours_previous(Windows windows, Cost time) {
    for (int i = windows.count - 1; i >= 0; i--)
        if (time >= windows.items[i].opens_s)
            return LESSER(time, windows.items[i].closes_s);
    return -COST_NEVER;
}
