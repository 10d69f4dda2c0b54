/* The one place where a tour is timed and evaluated. */
#pragma once

#include "solver/model/roster.h"
#include "solver/rules/tour_eval.h"

/* Rules to leave out, to find which one binds. */
enum { WAIVE_SKILLS = 1, WAIVE_CAPACITY = 2, WAIVE_LIMIT = 4, WAIVE_HOURS = 8, WAIVE_HOLDING = 16, WAIVE_ALL = 31 };
enum { WAIVE_ROADS = 32, WAIVE_CLOSURES = 64 };

typedef struct {
    const Problem *problem;
    int slot;
    const Node *sites;
    int count;
    const Seconds *legs; /* into each site as a submatrix has them, before any travel factor; NULL to look them up */
    unsigned waived;
} TourQuery;

/* The shortest duration in which the slot's sampler can visit these sites in this order, over every departure,
 * laboratory and place for the break. Of equals, the one that leaves first. Whether the sampler works and the sites are
 * open on that day is not asked.
 * With no sites it is 0, but a sampler who is under way still has to get home, and does whatever rule that breaks.
 * If `timed` is not NULL and the tour is possible, its times and stops are filled in, and the caller owns the stops.
 */
TourEval tour_evaluate(const TourQuery *query, TimedTour *timed);

/* The same by every rule, for that tour in that slot. */
static inline TourEval tour_evaluate_in(const Problem *problem, int slot, const Tour *tour) {
    TourQuery query = {.problem = problem, .slot = slot, .sites = tour->sites, .count = tour->count};
    return tour_evaluate(&query, NULL);
}

/* Just its duration. */
static inline Cost tour_time(const Problem *problem, int slot, const Node *sites, int count, TimedTour *timed) {
    TourQuery query = {.problem = problem, .slot = slot, .sites = sites, .count = count};
    return tour_evaluate(&query, timed).duration_s;
}

static inline bool tour_is_possible(const Problem *problem, int slot, const Tour *tour) {
    return tour_eval_is_possible(tour_evaluate_in(problem, slot, tour));
}

/* For a tour to that site and no other. */
static inline bool tour_is_possible_alone(const Problem *problem, int slot, Node site) {
    return tour_is_possible(problem, slot, &(Tour){.sites = &site, .count = 1});
}

/* The longest that a tour can be, by its limit and its latest end. */
static inline Cost tour_limit(const Problem *problem, int slot) {
    const Shift *shift = problem_shift(problem, slot);
    return LESSER(shift->tour_limit_s, shift->latest_end_s - shift->earliest_start_s);
}

/* Whether a tour's duration is just the sum of its legs and services, with no rule of the clock to keep. */
static inline bool tour_is_plain(const Problem *problem, int slot) {
    return !problem->has_clock_rules && problem_slot_sampler(problem, slot)->break_s == 0 &&
           !problem_slot_sampler(problem, slot)->under_way && problem_shift(problem, slot)->travel_factor == 1;
}

static inline Cost slowed_leg(Seconds leg, double travel_factor) {
    return travel_factor == 1 ? leg : (Cost)(leg * travel_factor + 0.5);
}
