/* The fixed-schedule rule: one of several patterns of days is chosen, and repeats. */
#include "solver/rules/periods.h"

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    DaySet missed = {{0}};
    int fewest = days + 1;
    for (int i = 0; i < rule->pattern_count && fewest > 0; i++) {
        DaySet rest = day_set_without(&rule->patterns[i].days, visited);
        int count = day_set_count(&rest, 0, days);
        if (count < fewest) {
            fewest = count;
            missed = rest;
        }
    }
    int count = 0;
    for (Day day = day_set_next(&missed, -1, days); day < days; day = day_set_next(&missed, day, days))
        lapses[count++] = (Lapse){day, day, day, 1, false};
    return count;
}

static int shortfall_of(const RevisitRule *rule, const DaySet *visited, int days) {
    Lapse lapses[MAX_LAPSES];
    return lapses_sum(lapses, find_lapses(rule, visited, days, lapses));
}

static int usual_visits(const RevisitRule *rule, int days) {
    return day_set_count(&rule->patterns[0].days, 0, days);
}

/* Adds each of the pattern's days that can have a visit to `visited`, and returns what the pattern then costs. */
static Cost follow_pattern(const CalendarQuery *query, const DaySet *pattern, const Price *prices, DaySet *visited) {
    Cost cost = 0;
    for (Day day = day_set_next(pattern, -1, query->days); day < query->days;
         day = day_set_next(pattern, day, query->days)) {
        if (day_set_has(visited, day))
            continue;
        if (prices[day] < PRICE_NEVER && revisit_allows(query->rule, visited, day)) {
            cost += prices[day];
            day_set_add(visited, day);
        } else {
            cost += query->shortfall_price;
        }
    }
    return cost;
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    DaySet best = *query->kept;
    calendar_choice_clear(choice);
    if (shortfall_of(rule, &best, query->days) == 0)
        return;
    Price prices[MAX_DAYS];
    query->price_days(query->context, 0, query->days - 1, prices);
    Cost least = COST_NEVER;
    for (int i = 0; i < rule->pattern_count; i++) {
        DaySet visited = *query->kept;
        Cost cost = follow_pattern(query, &rule->patterns[i].days, prices, &visited);
        if (cost < least) {
            least = cost;
            best = visited;
        }
    }
    choice->shortfall = shortfall_of(rule, &best, query->days);
    DaySet added = day_set_without(&best, query->kept);
    for (Day day = day_set_next(&added, -1, query->days); day < query->days;
         day = day_set_next(&added, day, query->days))
        choice->days[choice->count++] = day;
}

typedef struct {
    int made, missed;
} Tally;

static Tally tally_on_record(const RevisitRule *rule, const Pattern *pattern, const Past *past, Day from, Day end) {
    Tally tally = {0, 0};
    for (int i = 0; i < pattern->count; i++) {
        Day day = from + pattern->offsets[i];
        if (day >= end)
            continue;
        if (past_has_visit(past, day))
            tally.made++;
        else if (day >= GREATER(past->since, past->resumed) && revisit_in_season(rule, day))
            tally.missed++;
    }
    return tally;
}

/* On the record, each period may follow a pattern of its own. */
static int lacks_on_record(const RevisitRule *rule, const Past *past, DaySpan period) {
    int fewest = rule->period_days;
    for (int i = 0; i < rule->pattern_count; i++) {
        Tally tally = tally_on_record(rule, &rule->patterns[i], past, period.from, period.to + 1);
        fewest = LESSER(fewest, tally.missed);
    }
    return fewest;
}

static PeriodAccount account_by(const RevisitRule *rule, const Pattern *pattern, const Past *past, DaySpan period,
                                Closures closures) {
    PeriodAccount account = {0};
    for (int i = 0; i < pattern->count; i++) {
        Pattern one_day = {.offsets = &pattern->offsets[i], .count = 1};
        Tally tally = tally_on_record(rule, &one_day, past, period.from, period.to + 1);
        account.owed += tally.made + tally.missed;
        account.taken += tally.made;
        if (tally.missed > 0 && closures.is_closed(closures.context, period.from + pattern->offsets[i]))
            account.excused++;
    }
    return account;
}

/* The fewest missed, then the most excused, and then the most made. */
static bool is_better_kept(PeriodAccount one, PeriodAccount other) {
    if (one.owed - one.taken != other.owed - other.taken)
        return one.owed - one.taken < other.owed - other.taken;
    return one.excused != other.excused ? one.excused > other.excused : one.taken > other.taken;
}

static PeriodAccount account(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures) {
    PeriodAccount best = {0};
    for (int i = 0; i < rule->pattern_count; i++) {
        PeriodAccount own = account_by(rule, &rule->patterns[i], past, period, closures);
        if (i == 0 || is_better_kept(own, best))
            best = own;
    }
    return best;
}

static void judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    periods_judge(rule, past, span, lacks_on_record, lapses);
}

static Day due_after(const RevisitRule *rule, const Past *past, Day today) {
    return periods_due_after(rule, past, today, lacks_on_record);
}

/* A plan does not see the days before it, and would turn to a pattern whose visits all lay there. */
static void roll(const RevisitRule *rule, const Past *past, Day start, Carried *carried) {
    carried->period_start = rule->has_period_start ? NO_DAY : past->since;
    if (past->since == NO_DAY)
        return;
    Day from = period_holding(rule, past->since, start).from;
    Cost faults[MAX_PATTERNS], least = COST_NEVER;
    for (int i = 0; i < rule->pattern_count; i++) {
        Tally tally = tally_on_record(rule, &rule->patterns[i], past, from, start);
        /* The fewest missed, and then the most made. */
        faults[i] = (Cost)tally.missed * (rule->period_days + 1) - tally.made;
        least = LESSER(least, faults[i]);
    }
    for (int i = 0; i < rule->pattern_count; i++)
        carried->is_pattern_lost[i] = faults[i] > least;
}

const RevisitRow PATTERN_RULE = {.lapses = find_lapses,
                                 .usual_visits = usual_visits,
                                 .visits_lacking = shortfall_of,
                                 .choose = choose,
                                 .judge = judge,
                                 .account = account,
                                 .due_after = due_after,
                                 .roll = roll};
