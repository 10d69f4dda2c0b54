/* Makes a problem's `present` of a day under way. */
#pragma once

#include "api/areas/day_under_way.h"

typedef struct {
    TourRecords rest;     /* what is left of the day's tours, for `previous` */
    bool has_corrections; /* reports have changed a stop that is behind its sampler */
} DayLeft;

/* Gives a problem that starts on that day its `present`, and any sampler who is under way but no longer in it. It must
 * have its disruptions, and lists of its own. */
DayLeft present_draw(Arena *arena, const DayUnderWay *day, ProblemRecord *problem);
