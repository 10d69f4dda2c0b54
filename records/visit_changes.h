/* What a publish does to the published visits. */
#pragma once

#include "records/visit.h"

/* A stop of a published tour. */
typedef struct {
    const PlannedVisit *plan; /* of any one of its duties */
    Names duties;             /* sorted; none if it is for the whole place */
} PlannedStop;

/* `before` is NULL for a new visit, and `after` for one that is dropped. */
typedef struct {
    const PlannedStop *before, *after;
} VisitChange;
typedef ARRAY_OF(VisitChange) VisitChanges;

/* Matches the two lists by visit_id, and leaves out the visits that stay as they were. The dropped ones come first.
 * The result points into both lists. */
VisitChanges visit_changes(Arena *arena, PlannedVisits replaced, PlannedVisits fresh);
