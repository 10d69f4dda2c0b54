/* The visit-count rule: so many visits in each period. */
#include "solver/rules/day_path.h"
#include "solver/rules/periods.h"
#include "solver/rules/quotas.h"

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    int count = 0;
    for (int i = 0; i < rule->quota_count && rule->quotas[i].first < days; i++) {
        const Quota *quota = &rule->quotas[i];
        Day from = GREATER(quota->first, 0);
        int early = quota_lacks_at_cut(rule, quota, visited, days);
        int whole = quota_lacks(quota, visited, days);
        if (early > 0)
            lapses[count++] = (Lapse){from, rule->cut - 1, from, early, false};
        if (whole > 0)
            lapses[count++] = (Lapse){from, LESSER(quota->end, days) - 1, from, whole, false};
    }
    return count;
}

/* A visit before the cut counts there and for its whole period. */
static int visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    int lacking = 0;
    for (int i = 0; i < rule->quota_count && rule->quotas[i].first < days; i++) {
        int early = quota_lacks_at_cut(rule, &rule->quotas[i], kept, days);
        int whole = quota_lacks(&rule->quotas[i], kept, days);
        lacking += GREATER(whole, early);
    }
    return lacking;
}

static bool was_overdue(const RevisitRule *rule, Lapse lapse) {
    return lapse.from == 0 && rule->quotas[0].first < 0 && lapse.amount > lapse.to + 1;
}

static int usual_visits(const RevisitRule *rule, int days) {
    return (int)((int64_t)days * rule->visits_per_period / rule->period_days);
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    DaySet visited = day_path_choose(query, choice);
    Lapse lapses[MAX_LAPSES];
    choice->shortfall = lapses_sum(lapses, find_lapses(query->rule, &visited, query->days, lapses));
}

/* What the user counted belongs to the period in which the site was first planned. If they counted none in a period of
 * the calendar, a last visit that they gave is one. */
static int made_on_record(const RevisitRule *rule, const Past *past, DaySpan period) {
    int made = past_count_before(past, period.to + 1) - past_count_before(past, period.from);
    bool is_first = past->since == NO_DAY || (past->since >= period.from && past->since <= period.to);
    bool holds_last_visit = rule->has_last_visit && rule->last_visit >= period.from && rule->last_visit <= period.to;
    if (is_first && rule->visits_done > 0)
        made += rule->visits_done;
    else if (rule->period != PERIOD_OF_DAYS && holds_last_visit && !past_has_visit(past, rule->last_visit))
        made++;
    /* The period in which it came back owes only the share that was left. */
    if (past->resumed > period.from && past->resumed <= period.to)
        made += period_share(rule, period, period) - period_share(rule, period, (DaySpan){past->resumed, period.to});
    return made;
}

static int lacks_on_record(const RevisitRule *rule, const Past *past, DaySpan period) {
    int lacking = period_share(rule, period, period) - made_on_record(rule, past, period);
    return GREATER(lacking, 0);
}

static void judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    periods_judge(rule, past, span, lacks_on_record, lapses);
}

static Day due_after(const RevisitRule *rule, const Past *past, Day today) {
    return periods_due_after(rule, past, today, lacks_on_record);
}

static void roll(const RevisitRule *rule, const Past *past, Day start, Carried *carried) {
    carried->period_start = rule->has_period_start || rule->period != PERIOD_OF_DAYS ? NO_DAY : past->since;
    Day since = past->since != NO_DAY ? past->since : start;
    carried->visits_done = made_on_record(rule, past, period_holding(rule, since, start));
}

const RevisitRow COUNT_RULE = {.lapses = find_lapses,
                               .usual_visits = usual_visits,
                               .visits_lacking = visits_lacking,
                               .choose = choose,
                               .was_overdue = was_overdue,
                               .judge = judge,
                               .due_after = due_after,
                               .roll = roll};
