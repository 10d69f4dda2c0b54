#include "solver/check/revisits.h"

static bool has_other_visit(const DaySet *visited, Day day, int reach, int days) {
    for (Day other = GREATER(day - reach, 0); other <= LESSER(day + reach, days - 1); other++)
        if (other != day && day_set_has(visited, other))
            return true;
    return false;
}

/* Of two visits, the later says which rule's least gap holds. */
static bool keeps_changing_gaps(const RevisitRule *rule, const DaySet *visited, Day day, int days) {
    for (Day other = 0; other < days; other++) {
        int least = revisit_rule_on(rule, GREATER(day, other))->min_gap_days;
        if (other != day && day_set_has(visited, other) && abs(day - other) < least)
            return false;
    }
    return !rule->has_last_visit || day - rule->last_visit >= revisit_rule_on(rule, day)->min_gap_days;
}

bool check_revisit_allows(const RevisitRule *rule, const DaySet *visited, Day day, int days) {
    if (rule->kind == REVISIT_CHANGING)
        return keeps_changing_gaps(rule, visited, day, days);
    if (rule->kind == REVISIT_ONCE)
        return day >= rule->first_allowed && !has_other_visit(visited, day, days, days);
    if (rule->has_last_visit && day - rule->last_visit < rule->min_gap_days)
        return false;
    return !has_other_visit(visited, day, rule->min_gap_days - 1, days);
}

static bool is_visited(const DaySet *visited, Day day, int days) {
    return day >= 0 && day < days && day_set_has(visited, day);
}

/* A day out of season is as good as a visit. */
static int count_overdue_days(const RevisitRule *rule, const DaySet *visited, int days) {
    int overdue = 0;
    Day latest = rule->last_visit;
    for (Day day = rule->season ? latest + 1 : 0; day < days; day++) {
        if (is_visited(visited, day, days) || !revisit_in_season(rule, day))
            latest = day;
        int gap = revisit_rule_on(rule, day)->max_gap_days;
        if (day >= 0 && gap > 0 && day - latest >= gap)
            overdue++;
    }
    return overdue;
}

static bool starts_period(const RevisitRule *rule, Day day) {
    static const int months[] = {[PERIOD_MONTH] = 1, [PERIOD_QUARTER] = 3, [PERIOD_YEAR] = 12};
    if (rule->period == PERIOD_OF_DAYS)
        return (day - rule->period_first) % rule->period_days == 0;
    if (rule->period == PERIOD_SEASON)
        return revisit_in_season(rule, day) && !revisit_in_season(rule, day - 1);
    int date = rule->date_zero + day;
    if (rule->period == PERIOD_WEEK)
        return calendar_weekday(date) == 0;
    return calendar_place(date) % (months[rule->period] * PLACES_IN_A_MONTH) == 0;
}

/* A period owes the share of its count that its days in season have reached by the end of the horizon. The rule
 * answers for no day before `since`. */
static int64_t count_missing_in_period(const RevisitRule *rule, const DaySet *visited, DaySpan period, Day since,
                                       int days) {
    int64_t in_season = 0, elapsed = 0;
    int64_t made = period.from <= 0 ? rule->visits_done : 0;
    for (Day day = period.from; day <= period.to; day++) {
        if (revisit_in_season(rule, day)) {
            in_season++;
            if (day >= since && day < days)
                elapsed++;
        }
        if (day >= since && is_visited(visited, day, days))
            made++;
    }
    int64_t owed = rule->visits_per_period * elapsed / GREATER(in_season, 1);
    return GREATER(owed - made, 0);
}

/* `since` is NO_DAY for a rule that held before the horizon too. */
static int count_missing_visits(const RevisitRule *rule, const DaySet *visited, Day since, int days) {
    if (rule->visits_per_period == 0)
        return 0;
    Day first = GREATER(since, 0);
    while (!starts_period(rule, first))
        first--;
    int64_t missing = 0;
    while (first < days) {
        Day end = first + 1;
        while (!starts_period(rule, end))
            end++;
        missing += count_missing_in_period(rule, visited, (DaySpan){first, end - 1}, since, days);
        first = end;
    }
    return (int)missing;
}

static int count_missing_over_change(const RevisitRule *rule, const DaySet *visited, int days) {
    RevisitRule first = *rule;
    first.next = NULL;
    if (rule->keeps_count || rule->next_from >= days)
        return count_missing_visits(&first, visited, NO_DAY, days);
    return count_missing_visits(&first, visited, NO_DAY, rule->next_from) +
           count_missing_visits(rule->next, visited, rule->next_from, days);
}

static int count_missed_of_pattern(const RevisitRule *rule, const Pattern *pattern, const DaySet *visited, int days) {
    /* A set, as a pattern may name a day twice. */
    DaySet missed = {{0}};
    for (int i = 0; i < pattern->count; i++)
        for (Day day = rule->period_first + pattern->offsets[i]; day < days; day += rule->period_days)
            if (day >= 0 && !day_set_has(visited, day) && revisit_in_season(rule, day))
                day_set_add(&missed, day);
    return day_set_count(&missed, 0, days);
}

static int count_missed_of_best_pattern(const RevisitRule *rule, const DaySet *visited, int days) {
    int fewest = days;
    for (int i = 0; i < rule->pattern_count; i++) {
        int missed = count_missed_of_pattern(rule, &rule->patterns[i], visited, days);
        fewest = LESSER(fewest, missed);
    }
    return fewest;
}

static int count_days_waited(const RevisitRule *rule, const DaySet *visited, int days) {
    int waited = 0;
    for (Day day = 0; day < days && !day_set_has(visited, day); day++)
        if (day >= rule->due)
            waited++;
    return waited;
}

int check_revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days) {
    switch (rule->kind) {
    case REVISIT_GAP:
        return count_overdue_days(rule, visited, days);
    case REVISIT_COUNT:
        return count_missing_visits(rule, visited, NO_DAY, days);
    case REVISIT_PATTERN:
        return count_missed_of_best_pattern(rule, visited, days);
    case REVISIT_ONCE:
        return count_days_waited(rule, visited, days);
    case REVISIT_MIXED:
        return count_overdue_days(rule, visited, days) + count_missing_visits(rule, visited, NO_DAY, days);
    case REVISIT_CHANGING:
        return count_overdue_days(rule, visited, days) + count_missing_over_change(rule, visited, days);
    }
    abort();
}
