/* Reads a sampler's working day. */
#pragma once

#include "api/problem/calendar_reader.h"
#include "solver/model/problem.h"

#define MOST_TRAVEL_FACTOR 10
enum { DEFAULT_START_S = 8 * 3600 };

/* All but the id, the depot, the end, the skills and the laboratory. `closed_dates` may be NULL. */
Sampler sampler_read(Object *object, Horizon horizon, const bool *closed_dates);
