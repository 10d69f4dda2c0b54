/* Reads tours. A roster carries more than is read, and later versions may add to it, so further members are no error.
 * The arena keeps the field's JSON. */
#pragma once

#include "api/json/fields.h"
#include "records/tours.h"

/* A whole tour of a roster. */
TourRecord tour_record_read(Arena *arena, Field field);
/* As `previous.tours`: the date, the sampler, and the kind, id and duties of each stop at a location or request. */
TourRecords planned_tours_read(Arena *arena, Field list);
/* The timed stops of a tour. The caller has the arena keep the JSON. */
StopRecords stop_records_read(Arena *arena, Field list);
