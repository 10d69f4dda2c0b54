#include "solver/rules/periods.h"

Day period_holding(const RevisitRule *rule, Day since, Day day) {
    int offset = (day - (rule->has_period_start ? rule->period_first : since)) % rule->period_days;
    return day - (offset < 0 ? offset + rule->period_days : offset);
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
    for (Day first = period_holding(rule, record.since, GREATER(record.since, span.from));
         first + rule->period_days - 1 <= span.to; first += rule->period_days) {
        int lacking = lacks(rule, &record, first);
        if (lacking > 0)
            lapses_add(lapses, (Lapse){first, first + rule->period_days - 1, first, lacking});
    }
}

Day periods_due_after(const RevisitRule *rule, const Past *past, Day today, PeriodLacks *lacks) {
    Past record = begun(past);
    if (record.since == NO_DAY)
        return NO_DAY;
    Day first = period_holding(rule, record.since, GREATER(record.since, today));
    return first + rule->period_days - 1 + (lacks(rule, &record, first) > 0 ? 0 : rule->period_days);
}
