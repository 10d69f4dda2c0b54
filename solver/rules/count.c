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

/* What the user counted belongs to the period in which the site was first planned. */
static bool has_given_count(const RevisitRule *rule, const Past *past, DaySpan period) {
    return rule->visits_done > 0 && (past->since == NO_DAY || (past->since >= period.from && past->since <= period.to));
}

/* On those days. In a period of the calendar, a last visit that the user gave is one. */
static int visits_known(const RevisitRule *rule, const Past *past, DaySpan days) {
    int known = past_count_before(past, days.to + 1) - past_count_before(past, days.from);
    bool holds_last_visit = rule->has_last_visit && rule->last_visit >= days.from && rule->last_visit <= days.to;
    if (rule->period != PERIOD_OF_DAYS && holds_last_visit && !past_has_visit(past, rule->last_visit))
        known++;
    return known;
}

static int taken_on_record(const RevisitRule *rule, const Past *past, DaySpan period) {
    if (!has_given_count(rule, past, period))
        return visits_known(rule, past, period);
    return rule->visits_done + past_count_before(past, period.to + 1) - past_count_before(past, period.from);
}

static bool is_recounted_within(const Past *past, DaySpan period) {
    return past->recounted > GREATER(period.from, past->resumed) && past->recounted <= period.to;
}

/* The part of the period that the site answers for. A count that the user gave speaks for the days before it joined. */
static DaySpan days_answered_for(const RevisitRule *rule, const Past *past, DaySpan period) {
    if (is_recounted_within(past, period))
        return (DaySpan){past->recounted, period.to};
    if (past->resumed > period.from && past->resumed <= period.to)
        return (DaySpan){past->resumed, period.to};
    if (past->joined > period.from && past->joined <= period.to && !has_given_count(rule, past, period))
        return (DaySpan){past->joined, period.to};
    return period;
}

static int owed_on_record(const RevisitRule *rule, const Past *past, DaySpan period) {
    DaySpan own = days_answered_for(rule, past, period);
    int owed = period_share(rule, period, own);
    /* What was taken before the change was the earlier count's. */
    if (is_recounted_within(past, period))
        return owed + taken_on_record(rule, past, period) - visits_known(rule, past, own);
    /* Visits from before it joined do not pay for the share that was left. */
    if (own.from != past->resumed)
        owed += visits_known(rule, past, (DaySpan){period.from, own.from - 1});
    int whole = period_share(rule, period, period);
    return LESSER(owed, whole);
}

static int lacks_on_record(const RevisitRule *rule, const Past *past, DaySpan period) {
    int lacking = owed_on_record(rule, past, period) - taken_on_record(rule, past, period);
    return GREATER(lacking, 0);
}

/* The closed days' share of what its own days owe, to the nearest visit. */
static int closed_share(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures) {
    DaySpan own = days_answered_for(rule, past, period);
    int64_t in_season = 0, closed = 0;
    for (Day day = own.from; day <= own.to; day++) {
        if (!revisit_in_season(rule, day))
            continue;
        in_season++;
        if (closures.is_closed(closures.context, day))
            closed++;
    }
    if (closed == 0)
        return 0;
    return (int)((2 * closed * period_share(rule, period, own) + in_season) / (2 * in_season));
}

static PeriodAccount account(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures) {
    PeriodAccount account = {owed_on_record(rule, past, period), taken_on_record(rule, past, period), 0};
    if (account.taken < account.owed) {
        int share = closed_share(rule, past, period, closures);
        account.excused = LESSER(share, account.owed - account.taken);
    }
    return account;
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
    DaySpan period = period_holding(rule, since, start);
    /* A plan asks for the whole count, so what the site does not owe is given as done. */
    int not_owed = period_share(rule, period, period) - owed_on_record(rule, past, period);
    carried->visits_done = taken_on_record(rule, past, period) + not_owed;
}

const RevisitRow COUNT_RULE = {.lapses = find_lapses,
                               .usual_visits = usual_visits,
                               .visits_lacking = visits_lacking,
                               .choose = choose,
                               .was_overdue = was_overdue,
                               .judge = judge,
                               .account = account,
                               .due_after = due_after,
                               .roll = roll};
