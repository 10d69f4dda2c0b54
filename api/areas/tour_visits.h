/* Between tours and the planned visits that an area keeps of them. */
#pragma once

#include "records/tours.h"
#include "records/visit.h"

static inline bool stop_is_visit(const StopRecord *stop) {
    return stop->kind == STOP_LOCATION || stop->kind == STOP_REQUEST;
}

/* Its duties; for a stop that lists none, just NULL. */
Names stop_duties(const StopRecord *stop);
/* Whether the tour itself shows that duty of the stop as tried in vain. */
bool stop_marks_missed(const StopRecord *stop, const char *duty);

/* When it is home, if that is after midnight; otherwise 0. A tour of over 24 hours is no real night's work, and is
 * judged by its own date alone. */
Cost tour_overnight_until_s(const TourRecord *tour);
/* Its duration, less any time at home. */
Cost tour_working_s(const TourRecord *tour);

/* Reads the JSON of a roster's tour. */
TourRecord tour_parse(Arena *arena, const char *text);

/* Adds a visit with no id for each duty that is not marked as missed. Their strings are copied into the arena. */
void tour_add_visits(Arena *arena, const TourRecord *tour, PlannedVisits *visits);
/* The tours that visits make, with no times. They must come in the order of their tours. */
TourRecords tours_of_visits(Arena *arena, PlannedVisits visits);
