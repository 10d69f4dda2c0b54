#include "api/areas/plan_tours.h"

static StopRecords stops_of(Arena *arena, const Problem *problem, const Tour *tour) {
    StopRecords stops = {0};
    for (int first = 0, length; first < tour->count; first += length) {
        length = problem_stop_length(problem, tour->sites + first, tour->count - first);
        Node site = tour->sites[first];
        StopRecord stop = {.kind = problem_is_request(problem, site) ? STOP_REQUEST : STOP_LOCATION,
                           .id = problem->places[site].id};
        for (int i = first; i < first + length && problem->sites[site].duty_count > 0; i++)
            ARRAY_ADD(arena, stop.duties, problem->sites[tour->sites[i]].duty_id);
        ARRAY_ADD(arena, stops, stop);
    }
    return stops;
}

TourRecords plan_to_tours(Arena *arena, const Input *input, const Plan *plan, DaySpan days) {
    g_assert(days.from >= 0 && days.to < plan->days);
    const Problem *problem = input->problem;
    TourRecords tours = {0};
    for (Day day = days.from; day <= days.to; day++)
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            TourRecord tour = {
                .date = problem->start_date + day,
                .sampler = problem->places[problem_home(problem, sampler)].id,
                .stops = stops_of(arena, problem, plan_tour(plan, day, sampler)),
            };
            if (tour.stops.count > 0)
                ARRAY_ADD(arena, tours, tour);
        }
    return tours;
}

static void append_stop(const Input *input, const StopRecord *stop, Tour *tour) {
    Node leader = input_find_place(input, stop->id);
    if (leader == NO_NODE || leader >= input->problem->site_count)
        return;
    if (stop->duties.count == 0 || input->problem->sites[leader].duty_count == 0) {
        tour_append(tour, leader);
        return;
    }
    ARRAY_EACH (duty, stop->duties) {
        Node site = input_find_duty(input, leader, *duty);
        if (site != NO_NODE)
            tour_append(tour, site);
    }
}

Plan *plan_from_tours(const Input *input, TourRecords tours) {
    Problem longer = problem_with_lookahead(input->problem);
    Plan *plan = plan_new(&longer);
    ARRAY_EACH (tour, tours) {
        Day day = tour->date - longer.start_date;
        int sampler = input_find_sampler(input, tour->sampler);
        if (day < 0 || day >= plan->days || sampler < 0)
            continue;
        ARRAY_EACH (stop, tour->stops)
            append_stop(input, stop, plan_tour(plan, day, sampler));
    }
    return plan;
}
