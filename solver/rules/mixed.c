/* A gap together with a count, with seasons, or with both. The shortfalls of the gap and the count add up. */
#include "solver/rules/day_path.h"

enum { DAYS_IN_A_YEAR = 366 };

static bool has_count(const RevisitRule *rule) {
    return rule->visits_per_period > 0;
}

static RevisitRule gap_of(const RevisitRule *rule) {
    RevisitRule gap = *rule;
    gap.last_visit = rule->gap_from;
    return gap;
}

/* To a gap, a day out of season is as good as a visit. */
static DaySet with_off_season(const RevisitRule *rule, const DaySet *visited) {
    return rule->off_season ? day_set_with(visited, rule->off_season) : *visited;
}

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    RevisitRule gap = gap_of(rule);
    DaySet anchors = with_off_season(rule, visited);
    int count = GAP_RULE.lapses(&gap, &anchors, days, lapses);
    return count + COUNT_RULE.lapses(rule, visited, days, lapses + count);
}

static int usual_visits(const RevisitRule *rule, int days) {
    int days_in_season = rule->season ? days * rule->season_days / DAYS_IN_A_YEAR : days;
    int by_gap = GAP_RULE.usual_visits(rule, days_in_season);
    int by_count = has_count(rule) ? COUNT_RULE.usual_visits(rule, days) : 0;
    return GREATER(by_gap, by_count);
}

static int visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    RevisitRule gap = gap_of(rule);
    DaySet anchors = with_off_season(rule, kept);
    int by_gap = GAP_RULE.visits_lacking(&gap, &anchors, days);
    int by_count = COUNT_RULE.visits_lacking(rule, kept, days);
    return GREATER(by_gap, by_count);
}

/* Usually the gap's own cheapest days meet the count too, and those are found much sooner. */
static bool choose_by_gap(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    bool is_counted = COUNT_RULE.visits_lacking(rule, query->kept, query->days) == 0;
    if (rule->season || (!is_counted && rule->visits_per_period * rule->max_gap_days > rule->period_days))
        return false;
    GAP_RULE.choose(query, choice);
    DaySet visited = *query->kept;
    for (int i = 0; i < choice->count; i++)
        day_set_add(&visited, choice->days[i]);
    return is_counted || COUNT_RULE.visits_lacking(rule, &visited, query->days) == 0;
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    if (choose_by_gap(query, choice))
        return;
    DaySet visited = day_path_choose(query, choice);
    Lapse lapses[MAX_LAPSES];
    choice->shortfall = lapses_sum(lapses, find_lapses(query->rule, &visited, query->days, lapses));
}

static bool was_overdue(const RevisitRule *rule, Lapse lapse) {
    RevisitRule gap = gap_of(rule);
    return lapse.is_in_days ? GAP_RULE.was_overdue(&gap, lapse) : COUNT_RULE.was_overdue(rule, lapse);
}

static void judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    GAP_RULE.judge(rule, past, span, lapses);
    if (has_count(rule))
        COUNT_RULE.judge(rule, past, span, lapses);
}

static Day due_after(const RevisitRule *rule, const Past *past, Day today) {
    Day by_gap = GAP_RULE.due_after(rule, past, today);
    Day by_count = has_count(rule) ? COUNT_RULE.due_after(rule, past, today) : NO_DAY;
    if (by_gap == NO_DAY)
        return by_count;
    return by_count == NO_DAY ? by_gap : LESSER(by_gap, by_count);
}

static void roll(const RevisitRule *rule, const Past *past, Day start, Carried *carried) {
    GAP_RULE.roll(rule, past, start, carried);
    if (has_count(rule))
        COUNT_RULE.roll(rule, past, start, carried);
}

static PeriodAccount account(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures) {
    return COUNT_RULE.account(rule, past, period, closures);
}

const RevisitRow MIXED_RULE = {.lapses = find_lapses,
                               .usual_visits = usual_visits,
                               .visits_lacking = visits_lacking,
                               .choose = choose,
                               .was_overdue = was_overdue,
                               .judge = judge,
                               .account = account,
                               .due_after = due_after,
                               .roll = roll};
