/* The weekly limit: a budget of working time for each sampler and week. */
#include "solver/rules/budget_row.h"

static bool applies(const Problem *problem) {
    return problem->has_week_limits;
}

static int key_count(const Problem *problem) {
    int weeks = problem_week(problem, problem->days - 1) + 1;
    return weeks * problem->sampler_count;
}

static int key_of(const Problem *problem, Day day, int sampler, const TourEval *eval) {
    (void)eval;
    return problem_week(problem, day) * problem->sampler_count + sampler;
}

static SlotRange slots_of(const Problem *problem, int key) {
    int week = key / problem->sampler_count;
    int sampler = key % problem->sampler_count;
    Day monday = 7 * week - calendar_weekday(problem->start_date);
    return (SlotRange){.first = problem_slot(problem, GREATER(monday, 0), sampler),
                       .end = problem_slot(problem, LESSER(monday + 7, problem->days), 0),
                       .step = problem->sampler_count};
}

static Cost limit_of(const Problem *problem, int key) {
    int week = key / problem->sampler_count;
    int sampler = key % problem->sampler_count;
    if (week > 0)
        return problem->samplers[sampler].week_limit_s;
    /* As they are on day 0, whose settled stops count as done. */
    const Sampler *today = problem_slot_sampler(problem, problem_slot(problem, 0, sampler));
    return today->week_limit_s - today->week_done_s;
}

const BudgetRow WEEK_BUDGET = {
    .applies = applies, .key_count = key_count, .key = key_of, .slots = slots_of, .limit = limit_of};
