#include "solver/check/pins.h"

static bool tour_keeps(const Problem *problem, const TimedTour *tour, const Pin *pin) {
    if (tour->day != pin->day || (pin->sampler >= 0 && pin->sampler != tour->sampler))
        return false;
    Node leader = problem->sites[pin->site].leader;
    DutySet wanted = pin->is_of_duty ? (DutySet)1 << (pin->site - leader) : UINT64_MAX;
    for (int i = 0; i < tour->stop_count; i++) {
        const Stop *stop = &tour->stops[i];
        DutySet done = stop->duties & ~stop->missed;
        if (stop_is_at_site(stop) && stop->node == leader && (done & wanted))
            return true;
    }
    return false;
}

bool check_pin_is_kept(const Problem *problem, const Roster *roster, const Pin *pin) {
    if (pin->day == 0)
        for (Node site = pin->site; site < pin->site + pin_site_count(problem, pin); site++)
            if (problem_is_done_today(problem, site))
                return true;
    for (int i = 0; i < roster->tour_count; i++)
        if (tour_keeps(problem, &roster->tours[i], pin))
            return true;
    return false;
}

DaySet *check_days_moved_from(const Problem *problem) {
    DaySet *moved_from = NEW_ARRAY(DaySet, problem->site_count);
    for (int i = 0; i < problem->pin_count; i++) {
        const Pin *pin = &problem->pins[i];
        if (pin->instead_of < 0 || pin->instead_of >= problem->days || pin->instead_of == pin->day)
            continue;
        for (Node site = pin->site; site < pin->site + pin_site_count(problem, pin); site++)
            day_set_add(&moved_from[site], pin->instead_of);
    }
    return moved_from;
}
