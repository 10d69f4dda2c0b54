#include "solver/check/working_day.h"

#include <assert.h>

void cargo_add(Cargo *cargo, const Problem *problem, const Stop *stop, DutySet duties) {
    assert(stop_is_at_site(stop));
    cargo->has_samples = true;
    /* A settled stop may be at a place that is no longer in the problem. */
    if (stop->node == NO_NODE)
        return;
    cargo->load += problem->sites[stop->node].stop_demand;
    while (duties) {
        const Site *site = &problem->sites[stop->node + duty_set_take(&duties)];
        cargo->load += site->demand;
        if (site->holding_s > 0)
            cargo->stale_at = LESSER(cargo->stale_at, stop->end_s + site->holding_s);
    }
}

static Cargo settled_cargo(const Problem *problem, const Outing *outing) {
    Cargo cargo = NO_CARGO;
    for (int i = 0; i < outing->stop_count; i++) {
        const Stop *stop = &outing->stops[i];
        if (stop->kind == STOP_LABORATORY)
            cargo = NO_CARGO;
        else if (stop_is_at_site(stop) && !stop->is_missed)
            cargo_add(&cargo, problem, stop, stop->duties & ~stop->missed);
    }
    /* Once the sampler is home, no plan can deliver those samples. They still take up room. */
    if (outing->home_s != NO_TIME)
        return (Cargo){.load = cargo.load, .stale_at = COST_NEVER};
    return cargo;
}

/* Long enough at home is a break too. */
static bool has_rested(const Present *present, const Outing *outing, Seconds break_s) {
    for (int i = 0; i < outing->stop_count; i++) {
        const Stop *stop = &outing->stops[i];
        if (stop->kind == STOP_BREAK || (stop->is_from_home && stop->left_home_s - stop->home_s >= break_s))
            return true;
    }
    return outing->home_s != NO_TIME && present->time_s - outing->home_s >= break_s;
}

static bool still_owes_break(const Problem *problem, int index, Cost resumes_s) {
    const Sampler *sampler = &problem->samplers[index];
    const Outing *outing = &problem->present->outings[index];
    if (sampler->break_s == 0 || !problem_works(problem, index, 0) ||
        has_rested(problem->present, outing, sampler->break_s))
        return false;
    if (!sampler->has_break_window)
        return true;
    return outing->depart_s < sampler->break_window.opens_s && resumes_s <= sampler->break_window.closes_s;
}

static void take_off_settled(const Problem *problem, int sampler, WorkingDay *day) {
    const Outing *outing = &problem->present->outings[sampler];
    Cost free_s = GREATER(outing->stops[outing->stop_count - 1].end_s, outing->home_s);
    Cost resumes_s = GREATER(free_s, problem->present->time_s);
    day->shift.earliest_start_s = (Seconds)resumes_s;
    day->cargo = settled_cargo(problem, outing);
    day->is_on_the_road = outing->home_s == NO_TIME;
    day->owes_break = still_owes_break(problem, sampler, resumes_s);
    Cost elapsed_s = resumes_s - outing->depart_s;
    day->break_after_s = GREATER(day->break_after_s - elapsed_s, 0);
}

WorkingDay check_working_day(const Problem *problem, Day day, int sampler) {
    const Sampler *person = &problem->samplers[sampler];
    WorkingDay working = {.shift = person->shifts ? person->shifts[day] : person->usual,
                          .cargo = NO_CARGO,
                          .owes_break = person->break_s > 0,
                          .break_after_s = person->break_after_s};
    if (day > 0 || !problem->present)
        return working;
    const Outing *outing = &problem->present->outings[sampler];
    Shift *shift = &working.shift;
    /* With no latest end, a day under way ends a full tour after its earliest start, or as late as was planned. */
    if (shift->latest_end_s == NO_TOUR_LIMIT && shift->tour_limit_s < NO_TOUR_LIMIT)
        shift->latest_end_s = GREATER(shift->earliest_start_s + shift->tour_limit_s, outing->planned_return_s);
    if (outing->stop_count > 0)
        take_off_settled(problem, sampler, &working);
    else
        shift->earliest_start_s = (Seconds)GREATER(shift->earliest_start_s, problem->present->time_s);
    return working;
}
