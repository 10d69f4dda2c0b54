#include "solver/timing.h"

#include "solver/travel.h"

/* The quickest way home from the last site, through a laboratory if there are any. Ties go to the earlier one. */
static Cost closing_time(const Problem *problem, int sampler, Node last, Node *laboratory) {
    Node home = problem_home(problem, sampler);
    *laboratory = NO_NODE;
    if (problem->laboratory_count == 0) {
        Seconds leg = travel_seconds(problem, last, home);
        return leg == NO_ROAD ? COST_NEVER : leg;
    }
    Cost best = COST_NEVER;
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node node = problem_laboratory(problem, i);
        Cost there = travel_seconds(problem, last, node);
        if (there == NO_ROAD || there >= best)
            continue;
        Cost back = travel_seconds(problem, node, home), time = there + problem->places[node].service_s + back;
        if (back != NO_ROAD && time < best) {
            best = time;
            *laboratory = node;
        }
    }
    return best;
}

static void write_schedule(const Problem *problem, int sampler, const Node *sites, int count, Node laboratory,
                           TimedTour *schedule) {
    Node here = problem_home(problem, sampler);
    Cost now = schedule->depart_s = problem->samplers[sampler].earliest_start_s;
    schedule->stop_count = count + (laboratory != NO_NODE);
    schedule->stops = NEW_ARRAY(Stop, schedule->stop_count);
    for (int i = 0; i < schedule->stop_count; i++) {
        Node node = i < count ? sites[i] : laboratory;
        Cost start = now + travel_seconds(problem, here, node);
        now = start + problem->places[node].service_s;
        schedule->stops[i] = (Stop){i < count ? STOP_LOCATION : STOP_LABORATORY, node, start, now};
        here = node;
    }
    schedule->return_s = now + travel_seconds(problem, here, problem_home(problem, sampler));
    schedule->duration_s = schedule->return_s - schedule->depart_s;
}

Cost tour_time(const Problem *problem, int sampler, const Node *sites, int count, TimedTour *schedule) {
    if (count == 0)
        return 0;
    Cost duration = 0;
    Node here = problem_home(problem, sampler), laboratory;
    for (int i = 0; i < count; i++) {
        Seconds leg = travel_seconds(problem, here, sites[i]);
        if (leg == NO_ROAD)
            return COST_NEVER;
        here = sites[i];
        duration += leg + problem->places[here].service_s;
    }
    Cost closing = closing_time(problem, sampler, here, &laboratory);
    if (closing == COST_NEVER)
        return COST_NEVER;
    if (schedule)
        write_schedule(problem, sampler, sites, count, laboratory, schedule);
    return duration + closing;
}
