/* Builds the places of a problem. In each of these, `field` points at the item. */
#pragma once

#include "api/problem/builder.h"

/* The sampler, with their home and their end. */
void home_build(Builder *builder, const SamplerRecord *record, Field field, int sampler);

/* Call these once the samplers are built. */
/* Fills a site for each duty, from `node` on. */
void location_build(Builder *builder, const LocationRecord *record, Field field, Node node);
void request_build(Builder *builder, const RequestRecord *record, Field field, Node node);
void laboratory_build(Builder *builder, const LaboratoryRecord *record, Field field, Node node);

/* Call once the laboratories are built. */
void own_laboratory_build(Builder *builder, const SamplerRecord *record, Field field, int sampler);

static inline int location_site_count(const LocationRecord *location) {
    return MAX(location->duties.count, 1);
}
