#include "solver/rules/rostering.h"

#include <assert.h>

#include "solver/rules/timing.h"

static void put_settled_first(TimedTour *tour, const Outing *outing) {
    if (outing->home_s != NO_TIME && tour->stop_count > 0) {
        tour->stops[0].is_from_home = true;
        tour->stops[0].home_s = outing->home_s;
        tour->stops[0].left_home_s = tour->depart_s;
    } else if (outing->home_s != NO_TIME) {
        tour->return_s = outing->home_s;
    }
    tour->stops = memory_resized(tour->stops, outing->stop_count + tour->stop_count, sizeof *tour->stops);
    COPY_ARRAY(tour->stops + outing->stop_count, tour->stops, tour->stop_count);
    COPY_ARRAY(tour->stops, outing->stops, outing->stop_count);
    tour->settled_count = outing->stop_count;
    tour->stop_count += outing->stop_count;
    tour->depart_s = outing->depart_s;
    tour->duration_s = tour->return_s - tour->depart_s;
}

Roster roster_from_plan(const Problem *problem, const Plan *plan) {
    assert(plan->days >= problem->days);
    Roster roster = {0};
    int capacity = 0;
    for (int slot = 0; slot < problem->days * problem->sampler_count; slot++) {
        const Tour *tour = &plan->tours[slot];
        const Outing *outing = problem_outing(problem, slot);
        if (tour->count == 0 && !outing)
            continue;
        RESERVE(roster.tours, capacity, roster.tour_count + 1);
        TimedTour *timed = &roster.tours[roster.tour_count++];
        *timed = (TimedTour){.day = problem_slot_day(problem, slot), .sampler = slot % problem->sampler_count};
        tour_time(problem, slot, tour->sites, tour->count, timed);
        if (outing)
            put_settled_first(timed, outing);
    }
    return roster;
}
