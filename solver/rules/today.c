#include "solver/rules/today.h"

#include "solver/rules/revisit.h"

/* The visit that was planned, and one more. */
enum { MOST_TRIES = 2 };

typedef struct {
    const Problem *problem;
    Node site;
    Day first;
} Chances;

static void price_chances(void *context, Day first, Day last, Price *by_day) {
    const Chances *chances = context;
    const Problem *problem = chances->problem;
    for (Day day = first; day <= last; day++) {
        bool anyone_works = false;
        for (int sampler = 0; sampler < problem->sampler_count && !anyone_works; sampler++)
            anyone_works =
                problem_works(problem, sampler, day) && problem_is_qualified(problem, sampler, chances->site);
        by_day[day] =
            anyone_works && day >= chances->first && problem_is_open(problem, chances->site, day) ? 0 : PRICE_NEVER;
    }
}

static int least_shortfall_from(const Problem *problem, Node site, Day first) {
    CalendarChoice choice;
    revisit_choose(&(CalendarQuery){&problem->sites[site].rule, &(DaySet){{0}}, problem->days, 1, 0, price_chances,
                                    &(Chances){problem, site, first}},
                   &choice);
    return choice.shortfall;
}

bool today_is_needed(const Problem *problem, Node site) {
    return !problem_is_done_today(problem, site) &&
           least_shortfall_from(problem, site, 0) < least_shortfall_from(problem, site, 1);
}

/* Takes the samples aboard off the capacity, and returns whether the sampler has had a break. */
static bool count_settled(const Problem *problem, Outing *outing, Sampler *sampler) {
    bool has_rested = outing->home_s != NO_TIME && problem->present->time_s - outing->home_s >= sampler->break_s;
    int64_t load = 0;
    outing->deliver_by_s = COST_NEVER;
    for (const Stop *stop = outing->stops; stop && stop < outing->stops + outing->stop_count; stop++) {
        has_rested |=
            stop->kind == STOP_BREAK || (stop->is_from_home && stop->left_home_s - stop->home_s >= sampler->break_s);
        if (stop->kind == STOP_LABORATORY) {
            load = outing->has_samples = false;
            outing->deliver_by_s = COST_NEVER;
        } else if (stop->kind != STOP_BREAK && !stop->is_missed) {
            outing->has_samples = true;
            if (stop->node == NO_NODE)
                continue;
            load += problem->sites[stop->node].stop_demand;
            for (DutySet left = stop->duties & ~stop->missed; left;) {
                const Site *site = &problem->sites[stop->node + duty_set_take(&left)];
                load += site->demand;
                if (site->holding_s > 0)
                    outing->deliver_by_s = LESSER(outing->deliver_by_s, stop->end_s + site->holding_s);
            }
        }
    }
    sampler->capacity = GREATER(sampler->capacity - load, 0);
    return has_rested;
}

/* Time at home is no work. */
static Cost working_so_far(const Outing *outing, Cost free_s) {
    Cost working = (outing->home_s != NO_TIME ? outing->home_s : free_s) - outing->depart_s;
    for (int i = 0; i < outing->stop_count; i++)
        working -= outing->stops[i].left_home_s - outing->stops[i].home_s;
    return working;
}

static Sampler rest_of_day(const Problem *problem, int index) {
    Sampler sampler = problem->samplers[index];
    Outing *outing = &problem->present->outings[index];
    Shift *shift = &sampler.usual;
    *shift = sampler.shifts ? sampler.shifts[0] : *shift;
    sampler.shifts = NULL;
    /* With no latest end, a working day ends a full tour after its earliest start, or as late as was planned. */
    if (shift->latest_end_s == NO_TOUR_LIMIT && shift->tour_limit_s < NO_TOUR_LIMIT)
        shift->latest_end_s = GREATER(shift->earliest_start_s + shift->tour_limit_s, outing->planned_return_s);
    if (outing->stop_count == 0) {
        shift->earliest_start_s = (Seconds)GREATER(shift->earliest_start_s, problem->present->time_s);
        return sampler;
    }
    Cost free_s = GREATER(outing->home_s, outing->stops[outing->stop_count - 1].end_s);
    shift->earliest_start_s = (Seconds)GREATER(free_s, problem->present->time_s);
    shift->latest_end_s = LESSER(shift->latest_end_s, outing->depart_s + shift->tour_limit_s);
    sampler.under_way = outing->home_s == NO_TIME ? outing : NULL;
    sampler.week_done_s += working_so_far(outing, shift->earliest_start_s);
    bool is_past_window = sampler.has_break_window && (outing->depart_s >= sampler.break_window.opens_s ||
                                                       shift->earliest_start_s > sampler.break_window.closes_s);
    if (count_settled(problem, outing, &sampler) || is_past_window || !problem_works(problem, index, 0))
        sampler.break_s = sampler.break_after_s = 0;
    else if (!sampler.has_break_window)
        sampler.break_after_s = (Seconds)GREATER(outing->depart_s + sampler.break_after_s - shift->earliest_start_s, 0);
    return sampler;
}

void today_prepare(Problem *problem) {
    problem->samplers_today = NEW_ARRAY(Sampler, problem->sampler_count);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        problem->samplers_today[sampler] = rest_of_day(problem, sampler);
    for (Node node = 0; node < problem->site_count; node++) {
        int misses = problem->present->misses[node];
        if (misses >= MOST_TRIES || (misses > 0 && !today_is_needed(problem, node)))
            problem_close(problem, node, 0);
    }
}
