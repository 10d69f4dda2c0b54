#include "solver/rules/revisit.h"

#include <assert.h>

#include "solver/rules/periods.h"

static const RevisitRow *const ROWS[] = {
    [REVISIT_GAP] = &GAP_RULE,   [REVISIT_COUNT] = &COUNT_RULE, [REVISIT_PATTERN] = &PATTERN_RULE,
    [REVISIT_ONCE] = &ONCE_RULE, [REVISIT_MIXED] = &MIXED_RULE, [REVISIT_CHANGING] = &CHANGING_RULE,
};

static const RevisitRow *revisit_row(const RevisitRule *rule) {
    return ROWS[rule->kind];
}

static void prepare_seasons(RevisitRule *rule, int days) {
    if (rule->season)
        rule->season_days = day_set_count(rule->season, 0, PLACES_IN_A_YEAR);
    rule->off_season = NEW_ARRAY(DaySet, 1);
    for (Day day = 0; day < days; day++)
        if (!revisit_in_season(rule, day))
            day_set_add(rule->off_season, day);
    for (Day day = -1; day > rule->gap_from && day >= -PLACES_IN_A_YEAR * 4; day--)
        if (!revisit_in_season(rule, day))
            rule->gap_from = day;
    for (int i = 0; i < rule->pattern_count; i++)
        rule->patterns[i].days = day_set_without(&rule->patterns[i].days, rule->off_season);
}

/* What `counting` owes from `day` to the end of its period, or to before `end`. The horizon has `days`. A period that
 * is under way on day 0 owes for its earlier days too. */
static Quota quota_from(const RevisitRule *counting, Day day, Day end, int days) {
    if (counting->visits_per_period == 0)
        return (Quota){.first = day, .end = end};
    DaySpan period = period_holding(counting, 0, day);
    int done = day == 0 ? counting->visits_done : 0;
    Quota quota = {.first = day == 0 ? period.from : day, .end = LESSER(period.to + 1, end)};
    quota.owed = period_share(counting, period, (DaySpan){quota.first, quota.end - 1}) - done;
    if (day < days && days < quota.end)
        quota.owed_by_cut = period_share(counting, period, (DaySpan){quota.first, days - 1}) - done;
    return quota;
}

/* One for each period that meets the horizon of `days` or its look-ahead, which ends at `all_days`. A period that a
 * change of the count cuts has one for each part. */
static void prepare_quotas(RevisitRule *rule, int days, int all_days) {
    RevisitRule first = *rule;
    first.next = NULL;
    Day change = rule->next && !rule->keeps_count ? LESSER(rule->next_from, all_days) : all_days;
    int capacity = 0;
    for (Day day = 0; day < all_days;) {
        Quota quota =
            day < change ? quota_from(&first, day, change, days) : quota_from(rule->next, day, all_days, days);
        RESERVE(rule->quotas, capacity, rule->quota_count + 1);
        rule->quotas[rule->quota_count++] = quota;
        day = quota.end;
    }
}

void revisit_prepare(RevisitRule *rule, int days, int lookahead_days) {
    assert(!rule->quotas && !rule->off_season && "it has not been prepared before");
    rule->cut = lookahead_days > 0 ? days : 0;
    rule->gap_from = rule->last_visit;
    if (rule->season || (rule->next && rule->next->season))
        prepare_seasons(rule, days + lookahead_days);
    if (rule->visits_per_period > 0 || rule->next)
        prepare_quotas(rule, days, days + lookahead_days);
}

bool revisit_moves_as_whole(const RevisitRule *rule) {
    return rule->kind == REVISIT_PATTERN || (rule->min_gap_days == rule->max_gap_days && rule->min_gap_days > 1);
}

int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    return revisit_row(rule)->lapses(rule, visited, days, lapses);
}

int revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days) {
    Lapse lapses[MAX_LAPSES];
    return lapses_sum(lapses, revisit_lapses(rule, visited, days, lapses));
}

bool revisit_was_overdue(const RevisitRule *rule, Lapse lapse) {
    return revisit_row(rule)->was_overdue && revisit_row(rule)->was_overdue(rule, lapse);
}

int revisit_usual_visits(const RevisitRule *rule, int days) {
    int visits = revisit_row(rule)->usual_visits(rule, days);
    return GREATER(visits, 1);
}

double problem_usual_visits(const Problem *problem) {
    double visits = 0;
    for (Node site = 0; site < problem->site_count; site++)
        visits += revisit_usual_visits(&problem->sites[site].rule, problem->days);
    return visits;
}

int revisit_visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    return revisit_row(rule)->visits_lacking(rule, kept, days);
}

void revisit_choose(const CalendarQuery *query, CalendarChoice *choice) {
    assert(query->days > 0 && query->days <= MAX_DAYS);
    revisit_row(query->rule)->choose(query, choice);
}

int revisit_least_shortfall(const RevisitRule *rule, int days, PriceDays *price_days, void *context) {
    const DaySet none = {{0}};
    CalendarQuery query = {
        .rule = rule, .kept = &none, .days = days, .shortfall_price = 1, .price_days = price_days, .context = context};
    CalendarChoice choice;
    revisit_choose(&query, &choice);
    return choice.shortfall;
}

void revisit_judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    assert(rule->kind != REVISIT_ONCE);
    revisit_row(rule)->judge(rule, past, span, lapses);
}

bool revisit_has_periods(const RevisitRule *rule) {
    return rule->kind == REVISIT_COUNT || rule->kind == REVISIT_PATTERN || rule->visits_per_period > 0;
}

PeriodAccount revisit_account(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures) {
    assert(revisit_has_periods(rule) && past->since != NO_DAY);
    return revisit_row(rule)->account(rule, past, period, closures);
}

Day revisit_due_after(const RevisitRule *rule, const Past *past, Day today) {
    assert(rule->kind != REVISIT_ONCE);
    return revisit_row(rule)->due_after(rule, past, today);
}

Day revisit_recalls_from(const RevisitRule *rule, Day start) {
    if (rule->visits_per_period == 0 && rule->kind != REVISIT_PATTERN)
        return start;
    if (rule->period == PERIOD_SEASON)
        return period_holding(rule, start, start).from;
    /* A period of the calendar may be a day longer than usual. */
    int longest_period = rule->period == PERIOD_OF_DAYS ? rule->period_days : rule->period_days + 1;
    return start - longest_period;
}

Carried revisit_roll(const RevisitRule *rule, const Past *past, Day start) {
    assert(rule->kind != REVISIT_ONCE);
    Carried carried = {.last_visit = NO_DAY, .period_start = NO_DAY};
    if (rule->has_last_visit && rule->last_visit < start)
        carried.last_visit = rule->last_visit;
    if (past->done_count > 0)
        carried.last_visit = GREATER(carried.last_visit, past->done[past->done_count - 1]);
    revisit_row(rule)->roll(rule, past, start, &carried);
    return carried;
}
