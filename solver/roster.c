#include "solver/roster.h"

#include <stdlib.h>

#include "solver/timing.h"

Roster roster_from_plan(const Problem *problem, const Plan *plan) {
    Roster roster = {0};
    int capacity = 0;
    for (Day day = 0; day < problem->days; day++)
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            const Tour *tour = plan_tour(plan, day, sampler);
            if (tour->count == 0)
                continue;
            RESERVE(roster.tours, capacity, roster.tour_count + 1);
            TimedTour *timed = &roster.tours[roster.tour_count++];
            *timed = (TimedTour){.day = day, .sampler = sampler};
            tour_time(problem, problem_slot(problem, day, sampler), tour->sites, tour->count, timed);
        }
    return roster;
}

void roster_release(Roster *roster) {
    for (int i = 0; i < roster->tour_count; i++)
        free(roster->tours[i].stops);
    free(roster->tours);
    *roster = (Roster){0};
}
