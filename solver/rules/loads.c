#include "solver/rules/loads.h"

#include "solver/rules/timing.h"
#include <math.h>

/* Beyond the free band, each further tenth of the mean changes the price of a second by so much, up to these. */
#define STEEPNESS 10.0
#define DEAREST_SLOPE 6.0
#define CHEAPEST_SLOPE 0.1
enum { UNLIMITED_DAY_S = 12 * 3600 };

static Cost available_between(const Problem *problem, int sampler, Day first, Day end, Cost unlimited_s) {
    const Sampler *person = &problem->samplers[sampler];
    Cost all = 0, week = 0;
    for (Day day = first; day < end; day++) {
        const Shift *shift = person->shifts ? &person->shifts[day] : &person->usual;
        Cost limit =
            LESSER(shift->tour_limit_s,
                   shift->latest_end_s < NO_TOUR_LIMIT ? shift->latest_end_s - shift->earliest_start_s : NO_TOUR_LIMIT);
        week += !problem_works(problem, sampler, day) ? 0 : limit < NO_TOUR_LIMIT ? GREATER(limit, 0) : unlimited_s;
        if (day + 1 < end && problem_week(problem, day + 1) == problem_week(problem, day))
            continue;
        Cost done = problem_week(problem, day) == 0 && person->week_limit_s < NO_TOUR_LIMIT ? person->week_done_s : 0;
        all += LESSER(week, GREATER(person->week_limit_s - done, 0));
        week = 0;
    }
    return LESSER(all, NO_TOUR_LIMIT);
}

Cost loads_available_s(const Problem *problem, int sampler) {
    return available_between(problem, sampler, 0, problem->days, NO_TOUR_LIMIT);
}

Cost loads_basis_s(const Problem *problem, int account) {
    int sampler = account % problem->sampler_count;
    const Sampler *person = &problem->samplers[sampler];
    Day cut = problem->days - problem->dropped_days;
    if (person->is_stranded)
        return 0;
    return account == sampler
               ? available_between(problem, sampler, 0, cut, UNLIMITED_DAY_S) + person->recent_available_s
               : available_between(problem, sampler, cut, problem->days, UNLIMITED_DAY_S);
}

Unevenness loads_unevenness(const Problem *problem, double working_s, double fair_s) {
    double beyond = fabs(working_s - fair_s) - problem->balance_within * fair_s;
    if (beyond <= 0 || fair_s <= 0)
        return (Unevenness){0, 1};
    bool is_over = working_s > fair_s;
    double steepness = STEEPNESS / fair_s;
    double rise = fmin(steepness * beyond, is_over ? DEAREST_SLOPE - 1 : 1 - CHEAPEST_SLOPE);
    return (Unevenness){rise * (beyond - rise / steepness / 2), is_over ? 1 + rise : 1 - rise};
}

static double imbalance_from(const Problem *problem, const Cost *working_s, int first) {
    double basis[MAX_SAMPLERS], working[MAX_SAMPLERS], all_basis = 0, all_working = 0, price = 0;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        all_basis += basis[sampler] = (double)loads_basis_s(problem, first + sampler);
        all_working += working[sampler] =
            (double)(working_s[first + sampler] + loads_opening_s(problem, first + sampler));
    }
    for (int sampler = 0; sampler < problem->sampler_count && all_basis > 0; sampler++)
        price += loads_unevenness(problem, working[sampler], all_working * basis[sampler] / all_basis).price_s;
    return price;
}

Cost loads_imbalance(const Problem *problem, const Cost *working_s) {
    return (Cost)(imbalance_from(problem, working_s, 0) + imbalance_from(problem, working_s, problem->sampler_count));
}

static Cost duration_of(const Problem *problem, const Plan *plan, int slot) {
    return tour_time(problem, slot, plan->tours[slot].sites, plan->tours[slot].count, NULL);
}

Cost loads_room_in_week(const Problem *problem, const Plan *plan, int slot) {
    int sampler = slot % problem->sampler_count, week = problem_week(problem, slot / problem->sampler_count);
    Cost room = problem_week_room(problem, sampler, week);
    Day monday = 7 * week - calendar_weekday(problem->start_date);
    for (Day day = GREATER(monday, 0); problem->has_week_limits && day < LESSER(monday + 7, plan->days); day++)
        room -= problem_slot(problem, day, sampler) != slot
                    ? duration_of(problem, plan, problem_slot(problem, day, sampler))
                    : 0;
    return room;
}

void loads_trim_weeks(const Problem *problem, Plan *plan,
                      bool (*is_held)(const Problem *problem, int slot, Node site)) {
    for (int slot = plan->days * plan->sampler_count - 1; problem->has_week_limits && slot >= 0; slot--) {
        Tour *tour = &plan->tours[slot];
        Cost room = tour->count > 0 ? loads_room_in_week(problem, plan, slot) : 0;
        for (int position = tour->count - 1; position >= 0 && duration_of(problem, plan, slot) > room; position--)
            if (!is_held || !is_held(problem, slot, tour->sites[position]))
                tour_remove(tour, position);
        /* Without its neighbours, a stop that is held may have no road. */
        if (tour->count > 0 && duration_of(problem, plan, slot) == COST_NEVER)
            tour->count = 0;
    }
}

static bool can_serve_any(const Problem *problem, int sampler) {
    enum { DAYS_TRIED = 8 };
    int tried = 0;
    for (Day day = 0; day < problem->days && tried < DAYS_TRIED; day++) {
        for (Node site = 0; problem_works(problem, sampler, day) && site < problem->site_count; site++)
            if (tour_time(problem, problem_slot(problem, day, sampler), &site, 1, NULL) < COST_NEVER)
                return true;
        tried += problem_works(problem, sampler, day);
    }
    return tried == 0;
}

void loads_prepare(Problem *problem) {
    for (int sampler = 0; problem->balance_within >= 0 && sampler < problem->sampler_count; sampler++)
        problem->samplers[sampler].is_stranded = !can_serve_any(problem, sampler);
}
