/* Reads tours. A roster carries more than is read, and later versions may add to it, so further members are no error.
 * The arena keeps the field's JSON. */
#pragma once

#include "api/json/fields.h"
#include "records/tours.h"

#define LATEST_TIME_S ((int64_t)1 << 44)

/* By StopKind, and then NULL. */
extern const char *const STOP_KIND_NAMES[];

/* A whole tour of a roster. */
TourRecord tour_record_read(Arena *arena, Field field);
/* As `previous.tours`: the date, the sampler, and the kind, id and duties of each stop at a location or request. */
TourRecords planned_tours_read(Arena *arena, Field list);
/* The timed stops of a tour. The caller has the arena keep the JSON. */
StopRecords stop_records_read(Arena *arena, Field list);
/* A list of ids that nothing checks, such as a stop's duties. One that is no id is NULL. */
Names loose_names_read(Arena *arena, const json_t *list);
