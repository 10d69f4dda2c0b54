/* The visits of an area's published tours, a row for each duty. */
#pragma once

#include "db/published_tours.h"
#include "records/visit.h"

PlannedVisits planned_visits_of(Db *db, const char *area, PlacesDays places);
/* In the order of their tours. Either date may be NO_DATE. */
PlannedVisits planned_visits_between(Db *db, const char *area, int from, int to);

/* Takes out those of these tours, and returns them. */
PlannedVisits planned_visits_drop(Db *db, const char *area, TourSlots tours);
/* Each request's `location` is taken from the stored request. */
void planned_visits_add(Db *db, const char *area, PlannedVisits visits);

/* Has those before that date that still go by the area's setting keep this assumption from now on. */
void planned_visits_fix_assumption(Db *db, const char *area, int before, Assumption assumption);
