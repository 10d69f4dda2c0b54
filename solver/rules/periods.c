#include "solver/rules/periods.h"

#include <assert.h>

/* For periods that are all of one length. */
static int days_into_period(const RevisitRule *rule, Day since, Day day) {
    if (rule->period == PERIOD_WEEK)
        return calendar_weekday(rule->date_zero + day);
    Day origin = rule->has_period_start ? rule->period_first : since;
    int offset = (day - origin) % rule->period_days;
    return offset < 0 ? offset + rule->period_days : offset;
}

/* From one opening of a season to the day before the next. */
static DaySpan season_holding(const RevisitRule *rule, Day day) {
    assert(rule->season && "and it opens in each year, or these loops would not end");
    DaySpan period = {day, day};
    while (!revisit_in_season(rule, period.from))
        period.from--;
    while (revisit_in_season(rule, period.from - 1))
        period.from--;
    while (revisit_in_season(rule, period.to))
        period.to++;
    while (!revisit_in_season(rule, period.to + 1))
        period.to++;
    return period;
}

DaySpan period_holding(const RevisitRule *rule, Day since, Day day) {
    if (rule->period == PERIOD_SEASON)
        return season_holding(rule, day);
    static const int months[] = {[PERIOD_MONTH] = 1, [PERIOD_QUARTER] = 3, [PERIOD_YEAR] = 12};
    if (rule->period != PERIOD_WEEK && rule->period != PERIOD_OF_DAYS) {
        DaySpan dates = calendar_months_holding(rule->date_zero + day, months[rule->period]);
        return (DaySpan){dates.from - rule->date_zero, dates.to - rule->date_zero};
    }
    Day first = day - days_into_period(rule, since, day);
    return (DaySpan){first, first + rule->period_days - 1};
}

static int days_in_season(const RevisitRule *rule, DaySpan span) {
    if (!rule->season)
        return span.to - span.from + 1;
    int count = 0;
    for (Day day = span.from; day <= span.to; day++)
        if (revisit_in_season(rule, day))
            count++;
    return count;
}

int period_share(const RevisitRule *rule, DaySpan period, DaySpan part) {
    assert(part.from >= period.from && part.to <= period.to);
    int whole = days_in_season(rule, period);
    if (whole == 0)
        return 0;
    if (part.from == period.from && part.to == period.to)
        return rule->visits_per_period;
    return (int)((int64_t)rule->visits_per_period * days_in_season(rule, part) / whole);
}

/* A site that has never been planned is judged from its first visit. */
static Past begun(const Past *past) {
    Past copy = *past;
    if (copy.since == NO_DAY && copy.done_count > 0)
        copy.since = copy.done[0];
    return copy;
}

void periods_judge(const RevisitRule *rule, const Past *past, DaySpan span, PeriodLacks *lacks, Lapses *lapses) {
    Past record = begun(past);
    if (record.since == NO_DAY)
        return;
    for (DaySpan period = period_holding(rule, record.since, GREATER(record.since, span.from)); period.to <= span.to;
         period = period_holding(rule, record.since, period.to + 1)) {
        int lacking = lacks(rule, &record, period);
        if (lacking > 0)
            lapses_add(lapses, (Lapse){period.from, period.to, period.from, lacking, false});
    }
}

Day periods_due_after(const RevisitRule *rule, const Past *past, Day today, PeriodLacks *lacks) {
    Past record = begun(past);
    if (record.since == NO_DAY)
        return NO_DAY;
    DaySpan period = period_holding(rule, record.since, GREATER(record.since, today));
    if (lacks(rule, &record, period) == 0)
        period = period_holding(rule, record.since, period.to + 1);
    /* With seasons, what is owed is due by the last day in season. */
    for (Day limit = period.to + MAX_DAYS; rule->season && period.to < limit && lacks(rule, &record, period) == 0;)
        period = period_holding(rule, record.since, period.to + 1);
    while (period.to > GREATER(period.from, today) && !revisit_in_season(rule, period.to))
        period.to--;
    return period.to;
}
