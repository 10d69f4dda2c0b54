/* The best way to visit each set of sites on one day. A set is a number with a bit for each site. */
#pragma once

#include "solver/model/plan.h"

enum { MOST_EXACT_SITES = 16 };

/* By sampler and then by set: the shortest tour, or COST_NEVER. */
Cost *subsets_time_tours(const Problem *problem);
/* By sampler count from 0 and then by set: the least total of the first so many samplers' tours, none longer than
 * `longest_s`. The last row is the day's. */
void subsets_price_day(const Problem *problem, const Cost *tours, Day day, Cost longest_s, Cost *rows);
/* Writes the tours that give that set's price. */
void subsets_write_day(const Problem *problem, const Cost *tours, const Cost *rows, Day day, Cost longest_s, int set,
                       Plan *plan);
