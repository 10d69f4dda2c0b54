#include "solver/rules/loads.h"

#include <assert.h>
#include <math.h>

#include "solver/rules/timing.h"

/* Beyond the free band, each further tenth of the mean changes the price of a second by so much, up to these. */
#define STEEPNESS 10.0
#define DEAREST_SLOPE 6.0
#define CHEAPEST_SLOPE 0.1
enum { UNLIMITED_DAY_S = 12 * 3600 };

/* A working day with no limit counts as `unlimited_s`. */
static Cost available_on(const Problem *problem, int sampler, Day day, Cost unlimited_s) {
    if (!problem_works(problem, sampler, day))
        return 0;
    const Sampler *person = &problem->samplers[sampler];
    const Shift *shift = person->shifts ? &person->shifts[day] : &person->usual;
    Cost limit = shift->tour_limit_s;
    if (shift->latest_end_s < NO_TOUR_LIMIT)
        limit = LESSER(limit, shift->latest_end_s - shift->earliest_start_s);
    return limit < NO_TOUR_LIMIT ? GREATER(limit, 0) : unlimited_s;
}

static Cost available_in_week(const Sampler *person, int week) {
    if (week > 0 || person->week_limit_s >= NO_TOUR_LIMIT)
        return person->week_limit_s;
    return GREATER(person->week_limit_s - person->week_done_s, 0);
}

static Cost available_between(const Problem *problem, int sampler, Day first, Day end, Cost unlimited_s) {
    Cost available = 0;
    for (Day day = first; day < end;) {
        int week = problem_week(problem, day);
        Cost by_shifts = 0;
        for (; day < end && problem_week(problem, day) == week; day++)
            by_shifts += available_on(problem, sampler, day, unlimited_s);
        Cost by_limit = available_in_week(&problem->samplers[sampler], week);
        available += LESSER(by_shifts, by_limit);
    }
    return LESSER(available, NO_TOUR_LIMIT);
}

Cost loads_available_s(const Problem *problem, int sampler) {
    return available_between(problem, sampler, 0, problem->days, NO_TOUR_LIMIT);
}

/* The first day of the period, or the end of the days if there is no such period. */
static Day period_start(const Problem *problem, int period) {
    Day day = 0;
    while (day < problem->days && loads_period(problem, day) < period)
        day++;
    return day;
}

Cost loads_basis_s(const Problem *problem, int account) {
    assert(account >= 0 && account < loads_account_count(problem));
    int period = account / problem->sampler_count;
    int sampler = account % problem->sampler_count;
    const Sampler *person = &problem->samplers[sampler];
    if (person->is_stranded)
        return 0;
    Cost basis = available_between(problem, sampler, period_start(problem, period), period_start(problem, period + 1),
                                   UNLIMITED_DAY_S);
    return period == 0 ? basis + person->recent_available_s : basis;
}

Unevenness loads_unevenness(const Problem *problem, double working_s, double fair_s) {
    assert(loads_are_balanced(problem));
    double beyond = fabs(working_s - fair_s) - problem->balance_within * fair_s;
    if (beyond <= 0 || fair_s <= 0)
        return (Unevenness){.price_s = 0, .slope = 1};
    bool is_over = working_s > fair_s;
    double steepness = STEEPNESS / fair_s;
    double rise = fmin(steepness * beyond, is_over ? DEAREST_SLOPE - 1 : 1 - CHEAPEST_SLOPE);
    return (Unevenness){.price_s = rise * (beyond - rise / steepness / 2), .slope = is_over ? 1 + rise : 1 - rise};
}

static double imbalance_in_period(const Problem *problem, const Cost *working_s, int period) {
    assert(problem->sampler_count <= MAX_SAMPLERS);
    double basis[MAX_SAMPLERS], working[MAX_SAMPLERS];
    double all_basis = 0, all_working = 0;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        int account = period * problem->sampler_count + sampler;
        basis[sampler] = (double)loads_basis_s(problem, account);
        working[sampler] = (double)(working_s[account] + loads_opening_s(problem, account));
        all_basis += basis[sampler];
        all_working += working[sampler];
    }
    if (all_basis <= 0)
        return 0;
    double price = 0;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        price += loads_unevenness(problem, working[sampler], all_working * basis[sampler] / all_basis).price_s;
    return price;
}

Cost loads_imbalance(const Problem *problem, const Cost *working_s) {
    double price = 0;
    for (int period = 0; period < loads_period_count(problem); period++)
        price += imbalance_in_period(problem, working_s, period);
    return (Cost)price;
}

static bool can_serve_any(const Problem *problem, int sampler) {
    enum { DAYS_TRIED = 8 };
    int tried = 0;
    for (Day day = 0; day < problem->days && tried < DAYS_TRIED; day++) {
        if (!problem_works(problem, sampler, day))
            continue;
        for (Node site = 0; site < problem->site_count; site++)
            if (tour_is_possible_alone(problem, problem_slot(problem, day, sampler), site))
                return true;
        tried++;
    }
    return tried == 0;
}

void loads_prepare(Problem *problem) {
    if (!loads_are_balanced(problem))
        return;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        problem->samplers[sampler].is_stranded = !can_serve_any(problem, sampler);
}
