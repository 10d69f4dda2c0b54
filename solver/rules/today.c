#include "solver/rules/today.h"

#include <assert.h>

#include "solver/rules/revisit.h"

/* The visit that was planned, and one more. */
enum { MOST_TRIES = 2 };

/* A site that is to be visited on some day from `first` on. */
typedef struct {
    const Problem *problem;
    Node site;
    Day first;
} Subject;

static bool anyone_qualified_works(const Problem *problem, Node site, Day day) {
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_works(problem, sampler, day) && problem_is_qualified(problem, sampler, site))
            return true;
    return false;
}

static void price_possible_days(void *context, Day first, Day last, Price *by_day) {
    const Subject *subject = context;
    for (Day day = first; day <= last; day++) {
        bool is_possible = day >= subject->first && problem_is_open(subject->problem, subject->site, day) &&
                           anyone_qualified_works(subject->problem, subject->site, day);
        by_day[day] = is_possible ? 0 : PRICE_NEVER;
    }
}

static int least_shortfall_from(const Problem *problem, Node site, Day first) {
    return revisit_least_shortfall(&problem->sites[site].rule, problem->days, price_possible_days,
                                   &(Subject){problem, site, first});
}

bool today_is_needed(const Problem *problem, Node site) {
    return !problem_is_done_today(problem, site) &&
           least_shortfall_from(problem, site, 0) < least_shortfall_from(problem, site, 1);
}

/* Notes the visit's samples in the outing, and returns their demand. */
static int64_t take_aboard(const Problem *problem, const Stop *stop, Outing *outing) {
    outing->has_samples = true;
    if (stop->node == NO_NODE)
        return 0;
    int64_t demand = problem->sites[stop->node].stop_demand;
    for (DutySet left = stop->duties & ~stop->missed; left;) {
        const Site *site = &problem->sites[stop->node + duty_set_take(&left)];
        demand += site->demand;
        if (site->holding_s > 0)
            outing->deliver_by_s = LESSER(outing->deliver_by_s, stop->end_s + site->holding_s);
    }
    return demand;
}

/* Notes in the outing the samples that have not been to a laboratory, and returns their demand. */
static int64_t find_samples_aboard(const Problem *problem, Outing *outing) {
    int first = outing->stop_count;
    while (first > 0 && outing->stops[first - 1].kind != STOP_LABORATORY)
        first--;
    outing->has_samples = false;
    outing->deliver_by_s = COST_NEVER;
    int64_t load = 0;
    for (int i = first; i < outing->stop_count; i++)
        if (stop_is_at_site(&outing->stops[i]) && !outing->stops[i].is_missed)
            load += take_aboard(problem, &outing->stops[i], outing);
    return load;
}

/* Long enough at home is a break too. */
static bool has_had_break(const Problem *problem, const Outing *outing, Seconds break_s) {
    if (outing->home_s != NO_TIME && problem->present->time_s - outing->home_s >= break_s)
        return true;
    for (int i = 0; i < outing->stop_count; i++) {
        const Stop *stop = &outing->stops[i];
        if (stop->kind == STOP_BREAK || (stop->is_from_home && stop->left_home_s - stop->home_s >= break_s))
            return true;
    }
    return false;
}

/* Leaves the sampler the break that they still owe, counted from where the rest of their day starts. */
static void carry_break(const Problem *problem, int index, Sampler *sampler) {
    const Outing *outing = &problem->present->outings[index];
    Cost resumes_s = sampler->usual.earliest_start_s;
    bool is_past_window = sampler->has_break_window && (outing->depart_s >= sampler->break_window.opens_s ||
                                                        resumes_s > sampler->break_window.closes_s);
    if (is_past_window || has_had_break(problem, outing, sampler->break_s) || !problem_works(problem, index, 0)) {
        sampler->break_s = 0;
        sampler->break_after_s = 0;
    } else if (!sampler->has_break_window) {
        sampler->break_after_s = (Seconds)GREATER(outing->depart_s + sampler->break_after_s - resumes_s, 0);
    }
}

/* Time at home is no work. */
static Cost working_so_far(const Outing *outing, Cost resumes_s) {
    Cost until_s = outing->home_s != NO_TIME ? outing->home_s : resumes_s;
    Cost working_s = until_s - outing->depart_s;
    for (int i = 0; i < outing->stop_count; i++)
        working_s -= outing->stops[i].left_home_s - outing->stops[i].home_s;
    return working_s;
}

static Shift rest_of_shift(const Present *present, const Outing *outing, Shift shift) {
    /* With no latest end, a working day ends a full tour after its earliest start, or as late as was planned. */
    if (shift.latest_end_s == NO_TOUR_LIMIT && shift.tour_limit_s < NO_TOUR_LIMIT)
        shift.latest_end_s = GREATER(shift.earliest_start_s + shift.tour_limit_s, outing->planned_return_s);
    Cost free_s = shift.earliest_start_s;
    if (outing->stop_count > 0) {
        free_s = GREATER(outing->home_s, outing->stops[outing->stop_count - 1].end_s);
        shift.latest_end_s = LESSER(shift.latest_end_s, outing->depart_s + shift.tour_limit_s);
    }
    shift.earliest_start_s = (Seconds)GREATER(free_s, present->time_s);
    return shift;
}

static Sampler rest_of_day(const Problem *problem, int index) {
    Sampler sampler = problem->samplers[index];
    Outing *outing = &problem->present->outings[index];
    sampler.usual = rest_of_shift(problem->present, outing, sampler.shifts ? sampler.shifts[0] : sampler.usual);
    sampler.shifts = NULL;
    if (outing->stop_count == 0)
        return sampler;
    sampler.under_way = outing->home_s == NO_TIME ? outing : NULL;
    sampler.week_done_s += working_so_far(outing, sampler.usual.earliest_start_s);
    int64_t load = find_samples_aboard(problem, outing);
    sampler.capacity = GREATER(sampler.capacity - load, 0);
    carry_break(problem, index, &sampler);
    return sampler;
}

static bool may_be_tried_today(const Problem *problem, Node site) {
    int misses = problem->present->misses[site];
    return misses == 0 || (misses < MOST_TRIES && today_is_needed(problem, site));
}

void today_prepare(Problem *problem) {
    assert(problem->present && !problem->samplers_today);
    problem->samplers_today = NEW_ARRAY(Sampler, problem->sampler_count);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        problem->samplers_today[sampler] = rest_of_day(problem, sampler);
    for (Node site = 0; site < problem->site_count; site++)
        if (!may_be_tried_today(problem, site))
            problem_close(problem, site, 0);
}
