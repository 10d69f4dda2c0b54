#include "solver/model/problem.h"

#include <math.h>
#include <stdlib.h>

Problem *problem_new(int site_count, int laboratory_count, int sampler_count, int waypoint_count) {
    Problem *problem = NEW_ARRAY(Problem, 1);
    problem->site_count = site_count;
    problem->laboratory_count = laboratory_count;
    problem->sampler_count = sampler_count;
    problem->waypoint_count = waypoint_count;
    problem->places = NEW_ARRAY(Place, problem_place_count(problem));
    problem->sites = NEW_ARRAY(Site, site_count);
    problem->samplers = NEW_ARRAY(Sampler, sampler_count);
    return problem;
}

static bool matrix_is_asymmetric(const Travel *travel) {
    for (int64_t from = 0; from < travel->side; from++)
        for (int64_t to = 0; to < from; to++)
            if (travel->durations_s[from * travel->side + to] != travel->durations_s[to * travel->side + from])
                return true;
    return false;
}

void problem_prepare(Problem *problem) {
    for (int64_t cell = 0; problem->travel.durations_s && cell < (int64_t)problem->travel.side * problem->travel.side;
         cell++)
        problem->travel.lacks_roads |= problem->travel.durations_s[cell] == NO_ROAD;
    /* At a crawl, the far side of the globe is past the longest leg. */
    problem->travel.lacks_roads |=
        problem->travel.model == TRAVEL_GEODESIC && problem->travel.speed_kmh < problem->travel.detour;
    problem->travel.asymmetric = problem->travel.durations_s && matrix_is_asymmetric(&problem->travel);
    for (Node node = 0; node < problem_place_count(problem); node++) {
        problem->has_clock_rules |=
            problem->places[node].hours_count > 0 || (node < problem->site_count && problem->sites[node].holding_s > 0);
        Position *position = &problem->places[node].position;
        double latitude = position->y * (M_PI / 180), longitude = position->x * (M_PI / 180);
        bool on_sphere = problem->travel.model == TRAVEL_GEODESIC;
        position->vector[0] = on_sphere ? cos(latitude) * cos(longitude) : position->x;
        position->vector[1] = on_sphere ? cos(latitude) * sin(longitude) : position->y;
        position->vector[2] = on_sphere ? sin(latitude) : 0;
    }
}

bool problem_has_tour_rules(const Problem *problem) {
    bool any = problem->has_clock_rules;
    for (int i = 0; i < problem->sampler_count; i++)
        any |= problem->samplers[i].break_s > 0 || problem->samplers[i].shifts ||
               problem->samplers[i].capacity < NO_CAPACITY;
    for (Node site = 0; site < problem->site_count; site++)
        any |= problem->sites[site].barred != NULL;
    return any;
}

static void free_present(Problem *problem) {
    if (!problem->present)
        return;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        free(problem->present->outings[sampler].stops);
    free(problem->present->outings);
    free(problem->present->is_done);
    free(problem->present->misses);
    free(problem->present);
    free(problem->samplers_today);
}

void problem_free(Problem *problem) {
    if (!problem)
        return;
    for (int site = 0; site < problem->site_count; site++) {
        free(problem->sites[site].closed);
        free(problem->sites[site].closures);
        free(problem->sites[site].barred);
        revisit_rule_release(&problem->sites[site].rule);
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        free(problem->samplers[sampler].away);
        free(problem->samplers[sampler].shifts);
    }
    for (Node node = 0; node < problem_place_count(problem); node++)
        free(problem->places[node].hours);
    free(problem->travel.durations_s);
    free(problem->travel.distances_m);
    free_present(problem);
    free(problem->previous);
    free(problem->sketch);
    free(problem->places);
    free(problem->sites);
    free(problem->samplers);
    free(problem);
}
