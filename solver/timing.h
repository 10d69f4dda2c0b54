/* The one place where a tour is timed. */
#pragma once

#include "solver/roster.h"

/* The shortest duration in which the sampler can visit these sites in this order, call at a laboratory and get home:
 * 0 for no sites, COST_NEVER if a road is missing. The tour limit is not applied; see tour_fits.
 * If `schedule` is not NULL and the tour is possible, its times and stops are filled in, and the caller owns the stops.
 */
Cost tour_time(const Problem *problem, int sampler, const Node *sites, int count, TimedTour *schedule);

/* Whether a tour of that duration is within the sampler's limit. */
static inline bool tour_fits(const Problem *problem, int sampler, Cost duration_s) {
    return duration_s <= problem->samplers[sampler].tour_limit_s;
}
