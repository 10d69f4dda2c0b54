#include "solver/model/problem.h"

#include <math.h>
#include <stdlib.h>

Problem *problem_new(int site_count, int laboratory_count, int sampler_count, int waypoint_count) {
    Problem *problem = NEW_ARRAY(Problem, 1);
    problem->site_count = site_count;
    problem->laboratory_count = laboratory_count;
    problem->sampler_count = sampler_count;
    problem->waypoint_count = waypoint_count;
    problem->balance_within = -1;
    problem->places = NEW_ARRAY(Place, problem_place_count(problem));
    problem->sites = NEW_ARRAY(Site, site_count);
    for (Node site = 0; site < site_count; site++)
        problem->sites[site].leader = site;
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

/* Returns the earliest start of any tour. */
static Seconds survey_shifts(Problem *problem) {
    Seconds earliest = INT32_MAX;
    for (const Sampler *sampler = problem->samplers; sampler < problem->samplers + problem->sampler_count; sampler++)
        for (Day day = 0; day < (sampler->shifts ? problem->days + problem->lookahead_days : 1); day++) {
            const Shift *shift = sampler->shifts ? &sampler->shifts[day] : &sampler->usual;
            problem->has_nights |= shift_day_end(shift) > SECONDS_PER_DAY;
            earliest = LESSER(earliest, shift->earliest_start_s);
        }
    return earliest;
}

/* Whether any of that day's hours lasts until `time`. */
static bool is_open_until(const Problem *problem, const Place *place, Day day, Cost time) {
    if (place_is_shut(place, day) || place->hours_count == 0)
        return !place_is_shut(place, day) && time < SECONDS_PER_DAY;
    Windows windows = place_hours(place, calendar_weekday(problem->start_date + day));
    for (int i = 0; i < windows.count; i++)
        if (windows.items[i].closes_s >= time)
            return true;
    return false;
}

static void find_closed_days(Problem *problem, Node node, Seconds earliest_start_s) {
    const Place *place = &problem->places[node];
    Site *site = &problem->sites[node];
    int days = problem->days + problem->lookahead_days;
    if (!place->shut && place->weekday_starts[7] == 0 && !site->rule.off_season)
        return;
    site->closed = NEW_ARRAY(bool, days);
    for (Day day = 0; day < days; day++) {
        bool is_open = is_open_until(problem, place, day, 0) ||
                       is_open_until(problem, place, day - 1, (Cost)SECONDS_PER_DAY + earliest_start_s + 1) ||
                       (problem->has_nights && is_open_until(problem, place, day + 1, 0));
        site->closed[day] = !is_open || (site->rule.off_season && day_set_has(site->rule.off_season, day));
    }
}

void problem_close(Problem *problem, Node node, Day day) {
    Site *site = &problem->sites[node];
    site->closed = site->closed ? site->closed : NEW_ARRAY(bool, problem->days + problem->lookahead_days);
    site->closed[day] = true;
}

static void prepare_calendars(Problem *problem) {
    Seconds earliest_start_s = survey_shifts(problem);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        problem->has_week_limits |= problem->samplers[sampler].week_limit_s < NO_TOUR_LIMIT;
        problem->has_clock_rules |= problem->samplers[sampler].has_break_window;
    }
    for (Node node = 0; node < problem_place_count(problem); node++) {
        Place *place = &problem->places[node];
        place->is_intricate = (problem->has_nights && (place->shut || place->hours_count > 0)) ||
                              (place->finishes_in_hours && place->hours_count > 0);
        for (int i = 0; i < place->hours_count; i++)
            place->is_intricate |= place->hours[i].closes_s >= SECONDS_PER_DAY;
        problem->has_closures |= place->shut != NULL;
        problem->has_weekday_hours |= place->weekday_starts[7] > 0;
        problem->has_clock_rules |= place->hours_count > 0 || place->is_intricate;
        if (node >= problem->site_count)
            continue;
        find_closed_days(problem, node, earliest_start_s);
        problem->has_duties |= problem->sites[node].duty_count > 0;
        problem->has_clock_rules |= problem->sites[node].holding_s > 0 || problem->sites[node].stop_demand > 0;
    }
    for (const Pin *pin = problem->pins; pin && pin < problem->pins + problem->pin_count; pin++)
        for (Node site = pin->site;
             pin->instead_of >= 0 && pin->instead_of != pin->day && site < pin->site + pin_site_count(problem, pin);
             site++)
            problem_close(problem, site, pin->instead_of);
}

void problem_prepare(Problem *problem) {
    for (int64_t cell = 0; problem->travel.durations_s && cell < (int64_t)problem->travel.side * problem->travel.side;
         cell++)
        problem->travel.lacks_roads |= problem->travel.durations_s[cell] == NO_ROAD;
    /* At a crawl, the far side of the globe is past the longest leg. */
    problem->travel.lacks_roads |=
        problem->travel.model == TRAVEL_GEODESIC && problem->travel.speed_kmh < problem->travel.detour;
    problem->travel.asymmetric = problem->travel.durations_s && matrix_is_asymmetric(&problem->travel);
    prepare_calendars(problem);
    for (Node node = 0; node < problem_place_count(problem); node++) {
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
    for (Node node = 0; node < problem_place_count(problem); node++) {
        /* A location's other duties borrow these from its first. */
        if (node < problem->site_count && problem->sites[node].leader != node)
            continue;
        free(problem->places[node].hours);
        free(problem->places[node].shut);
    }
    if (!problem->travel.is_borrowed) {
        free(problem->travel.durations_s);
        free(problem->travel.distances_m);
    }
    free_present(problem);
    free(problem->previous);
    free(problem->sketch);
    free(problem->pins);
    free(problem->places);
    free(problem->sites);
    free(problem->samplers);
    free(problem);
}
