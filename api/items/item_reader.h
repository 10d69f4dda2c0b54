/* Reads one item. The errors are those of that item alone, under the field's own pointer; whether a position's index is
 * a row of the matrix is the builder's to say. After an error, an id or a name in a list may be NULL.
 *
 * The arena keeps the field's JSON, and the record points into it, so it must not be changed afterwards. */
#pragma once

#include "api/json/fields.h"
#include "records/tours.h"

SamplerRecord sampler_record_read(Arena *arena, Field field);
LocationRecord location_record_read(Arena *arena, Field field);
LaboratoryRecord laboratory_record_read(Arena *arena, Field field);
RequestRecord request_record_read(Arena *arena, Field field);
/* Also takes `location` and `duties`; with a location it needs no position. A duty named twice is kept once. A location
 * that is no id is read as "", which names none. */
RequestRecord area_request_read(Arena *arena, Field field);

/* The request with what it takes from its location where it gave none itself: the fields whose rows are marked
 * `is_inherited`, the name, and a meta that names the location and the duties. The needs of the named duties are added
 * to the location's; duties that the location lacks are passed over. It keeps its `location` and `duties`. */
RequestRecord request_at_location(Arena *arena, const RequestRecord *request, const LocationRecord *location);
/* A sampler with only the id, name, meta, depot and end of that published tour; defaults otherwise. */
SamplerRecord sampler_of_tour(Arena *arena, const TourRecord *tour);
