/* The checker's reading of the rules of one tour. */
#pragma once

#include "solver/check/walk.h"

/* The tour must have a known sampler and a day of the horizon. Its visits are added to the verdict's `visited`. Returns
 * false, with no findings, if it does not start as the present says. */
bool check_tour(const Problem *problem, const DaySet *moved_from, const TimedTour *tour, int index, Verdict *verdict,
                TourFindings *found);
