#include "api/areas/worked.h"

#include "api/problem/sampler_builder.h"

bool worked_is_needed(const ProblemRecord *problem) {
    ARRAY_EACH (sampler, problem->samplers)
        if (sampler->week_limit_s < NO_TOUR_LIMIT)
            return true;
    return problem->options.values.balance;
}

static int monday_of(int date) {
    return date - calendar_weekday(date);
}

void worked_add(Worked *worked, int date, Cost working_s, int start_date) {
    g_assert(start_date - RECENT_DAYS <= date && date < start_date);
    if (date >= monday_of(start_date))
        worked->this_week_s += working_s;
    if (date >= worked->since)
        worked->recent_s += working_s;
}

void worked_roll(const ProblemRecord *problem, SamplerRecord *sampler, Worked worked) {
    int start = problem->start_date;
    if (worked.since == NO_DATE)
        return;
    /* What the user counted belongs to the week in which the sampler was first planned. */
    Cost given_s = worked.since >= monday_of(start) ? MAX(sampler->week_done_s, 0) : 0;
    if (sampler->week_limit_s < NO_TOUR_LIMIT)
        sampler->week_done_s = MIN(given_s + worked.this_week_s, G_MAXINT);
    DaySpan recent = {MAX(worked.since, start - RECENT_DAYS), start - 1};
    if (problem->options.values.balance && recent.from <= recent.to)
        sampler->recent = (RecentWork){
            .is_given = true,
            .total_s = MIN(worked.recent_s, G_MAXINT),
            .available_s = MIN(sampler_basis_s(sampler, problem->closed_dates, recent), G_MAXINT),
        };
}
