/* A published stop that the area's definition rules out is not made, just as if a disruption had said so. The record
 * keeps an implied disruption for each such day of a sampler or place, from the moment of the edit. New hours or
 * seasons stop nobody: they only make the roster stale. */
#pragma once

#include "records/disruption.h"
#include "records/problem.h"
#include "records/visit.h"

typedef struct {
    Disruptions added;
    Names lifted; /* ids */
} ImpliedChanges;

/* The places whose days off or removal could rule out a visit, from that date on. */
PlacesDays ruled_out_candidates(Arena *arena, const ProblemRecord *problem, Names removed, int from);

/* `tours`, `visits` and `stored` are those of the days that have not ended. The visits are at the candidates. */
ImpliedChanges ruled_out_changes(Arena *arena, const ProblemRecord *problem, TourSlots tours, PlannedVisits visits,
                                 Disruptions stored, Moment now);
