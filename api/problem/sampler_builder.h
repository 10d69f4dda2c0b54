/* Builds a sampler's working days. */
#pragma once

#include "api/problem/horizon.h"
#include "records/items.h"

/* All but the end and the laboratory, which are nodes of a problem. */
Sampler sampler_build(const SamplerRecord *record, Dates closed_dates, Horizon horizon);
/* The time that the sampler's limits allowed over those dates, as loads are measured against it. */
Cost sampler_basis_s(const SamplerRecord *sampler, Dates closed_dates, DaySpan dates);
