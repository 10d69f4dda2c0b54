/* The time-window rule: at most so many days from one visit to the next. */
#include "solver/rules/gap_path.h"

/* A cycle is a line from one of its visits to the same visit a cycle later. */
static int lapses_in_cycle(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    Day anchor = day_set_next(visited, -1, days);
    int late = days;
    if (anchor < days) {
        DaySet turned = day_set_turned(visited, anchor, days);
        late = 0;
        for (Day earlier = -1, later; earlier < days - 1; earlier = later)
            late += days_late(rule, earlier, later = day_set_next(&turned, earlier, days - 1));
    }
    lapses[0] = (Lapse){0, days - 1, 0, late, true};
    return late > 0;
}

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    if (rule->wraps)
        return lapses_in_cycle(rule, visited, days, lapses);
    int count = 0;
    for (Day earlier = rule->last_visit; earlier < days;) {
        Day later = day_set_next(visited, earlier, days);
        int late = days_late(rule, earlier, later);
        if (late > 0)
            lapses[count++] = (Lapse){later - late, later - 1, GREATER(earlier + 1, 0), late, true};
        earlier = later;
    }
    return count;
}

static bool was_overdue(const RevisitRule *rule, Lapse lapse) {
    return lapse.could_from == 0 && rule->last_visit + rule->max_gap_days < 0;
}

static int usual_visits(const RevisitRule *rule, int days) {
    return (days + rule->max_gap_days - 1) / rule->max_gap_days;
}

static int visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    if (rule->wraps)
        return GREATER(usual_visits(rule, days) - __builtin_popcountll(kept->words[0]), 0);
    int lacking = 0;
    for (Day from = rule->last_visit, due;
         (due = day_set_next_uncovered(kept, from, rule->max_gap_days, days)) < days;) {
        from = day_set_next(kept, due, days);
        lacking += (from - due + rule->max_gap_days - 1) / rule->max_gap_days;
    }
    return lacking;
}

/* With a least gap as great as the greatest, the first visit fixes the rest. Returns false if each chain has a day that
 * cannot be had. */
static bool choose_chain(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    Day first = revisit_next_allowed(rule, rule->last_visit),
        last = LESSER(rule->last_visit + rule->max_gap_days, query->days - 1), best = -1;
    if (first > last || rule->last_visit + rule->max_gap_days >= query->days)
        return false;
    Price prices[MAX_DAYS];
    Cost least = PRICE_NEVER;
    query->price_days(query->context, first, last, prices);
    for (Day start = first; start <= last; start++) {
        Cost cost = prices[start];
        for (Day day = start + rule->max_gap_days;
             day < query->days && cost + LESSER(query->least_price, 0) * (Cost)query->days < least;
             day += rule->max_gap_days) {
            query->price_days(query->context, day, day, prices);
            cost += prices[day] < PRICE_NEVER ? prices[day] : 2 * (Cost)PRICE_NEVER;
        }
        best = cost < least && prices[start] < PRICE_NEVER ? start : best;
        least = best == start ? cost : least;
    }
    choice->count = choice->shortfall = 0;
    for (Day day = best; day >= 0 && day < query->days; day += rule->max_gap_days)
        choice->days[choice->count++] = day;
    return best >= 0;
}

static void choose_in_line(const CalendarQuery *query, CalendarChoice *choice) {
    choice->count = choice->shortfall = 0;
    for (Day earlier = query->rule->last_visit, later; earlier < query->days; earlier = later) {
        /* Unless a visit may pay, only the stretches that are too long need a look. */
        if (query->least_price >= 0) {
            Day due = day_set_next_uncovered(query->kept, earlier, query->rule->max_gap_days, query->days);
            if (due == query->days)
                return;
            earlier = day_set_previous(query->kept, due, earlier);
        }
        later = day_set_next(query->kept, earlier, query->days);
        gap_path_choose(query, earlier, later, choice);
    }
}

/* A cycle, seen from the day after one of its visits. */
typedef struct {
    const CalendarQuery *query;
    Day anchor;
    const Price *known; /* of the whole cycle; may be NULL */
} Turn;

static void price_turned_days(void *context, Day first, Day last, Price *by_day) {
    const Turn *turn = context;
    const CalendarQuery *query = turn->query;
    Price prices[MAX_DAYS];
    for (Day day = first; day <= last;) {
        Day from = (day + turn->anchor + 1) % query->days, to = LESSER(from + last - day, query->days - 1);
        if (!turn->known)
            query->price_days(query->context, from, to, prices);
        while (from <= to)
            by_day[day++] = (turn->known ? turn->known : prices)[from++];
    }
}

static void choose_after_anchor(Turn turn, CalendarChoice *choice) {
    const CalendarQuery *query = turn.query;
    DaySet kept = day_set_turned(query->kept, turn.anchor, query->days);
    choose_in_line(&(CalendarQuery){query->rule, &kept, query->days - 1, query->shortfall_price, query->least_price,
                                    price_turned_days, &turn},
                   choice);
    for (int i = 0; i < choice->count; i++)
        choice->days[i] = (choice->days[i] + turn.anchor + 1) % query->days;
}

/* With no visit kept, one of the first days must have one, and each is tried. */
static void choose_in_cycle(const CalendarQuery *query, CalendarChoice *choice) {
    Day anchor = day_set_next(query->kept, -1, query->days);
    if (anchor < query->days) {
        choose_after_anchor((Turn){query, anchor, NULL}, choice);
        return;
    }
    Price prices[MAX_DAYS];
    query->price_days(query->context, 0, query->days - 1, prices);
    choice->count = 0;
    choice->shortfall = query->days;
    Cost least = query->shortfall_price * query->days;
    for (anchor = 0; anchor < query->days && (anchor < query->rule->max_gap_days || choice->count == 0); anchor++) {
        if (prices[anchor] == PRICE_NEVER)
            continue;
        CalendarChoice trial;
        choose_after_anchor((Turn){query, anchor, prices}, &trial);
        trial.days[trial.count++] = anchor;
        Cost cost = query->shortfall_price * trial.shortfall;
        for (int i = 0; i < trial.count; i++)
            cost += prices[trial.days[i]];
        if (cost >= least)
            continue;
        least = cost;
        choice->count = trial.count;
        choice->shortfall = trial.shortfall;
        COPY_ARRAY(choice->days, trial.days, trial.count);
    }
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    if (rule->min_gap_days == rule->max_gap_days && rule->min_gap_days > 1 &&
        day_set_next(query->kept, -1, query->days) == query->days && choose_chain(query, choice))
        return;
    if (query->rule->wraps)
        choose_in_cycle(query, choice);
    else
        choose_in_line(query, choice);
}

/* A day that was out of season stays as good as a visit when the seasons are changed. NO_DAY if there is none. */
static Day rested_on(const RevisitRule *rule, const Past *past) {
    return past->rested != NO_DAY && revisit_in_season(rule, past->rested) ? past->rested : NO_DAY;
}

/* The visit that the rule counts from beside those done, or NO_DAY. */
static Day implied_visit(const RevisitRule *rule, const Past *past) {
    Day implied = rule->has_last_visit                                                 ? rule->last_visit
                  : past->since != NO_DAY && past_count_before(past, past->since) == 0 ? past->since - 1
                                                                                       : NO_DAY;
    implied = GREATER(implied, rested_on(rule, past));
    return past->resumed != NO_DAY ? GREATER(implied, past->resumed - 1) : implied;
}

/* A day out of season counts as a visit. */
static void judge_gap(const RevisitRule *rule, Day earlier, Day later, DaySpan span, Lapses *lapses) {
    Day end = LESSER(later - 1, span.to) + 1;
    for (Day next; earlier != NO_DAY && earlier < end; earlier = next) {
        for (next = rule->season ? earlier + 1 : end; next < end && revisit_in_season(rule, next);)
            next++;
        Day from = GREATER(earlier + rule->max_gap_days, span.from);
        if (from < next)
            lapses_add(lapses, (Lapse){from, next - 1, earlier + 1, next - from, true});
    }
}

static void judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    Day implied = implied_visit(rule, past), earlier = NO_DAY;
    for (int i = 0; i <= past->done_count; i++) {
        Day later = i < past->done_count ? past->done[i] : INT32_MAX;
        if (implied > earlier && implied < later) {
            judge_gap(rule, earlier, implied, span, lapses);
            earlier = implied;
        }
        judge_gap(rule, earlier, later, span, lapses);
        earlier = later;
    }
}

static Day due_after(const RevisitRule *rule, const Past *past, Day today) {
    Day implied = implied_visit(rule, past), done = past->done_count > 0 ? past->done[past->done_count - 1] : NO_DAY;
    Day latest = GREATER(implied, done);
    if (latest == NO_DAY)
        return NO_DAY;
    for (Day day = latest + 1; rule->season && (day <= today || day <= latest + rule->max_gap_days); day++) {
        /* Each season may be shorter than the gap. */
        if (day > today + MAX_DAYS)
            return NO_DAY;
        latest = revisit_in_season(rule, day) ? latest : day;
    }
    return latest + rule->max_gap_days;
}

static void roll(const RevisitRule *rule, const Past *past, Day start, Carried *carried) {
    (void)rule;
    if (carried->last_visit == NO_DAY && past->since != NO_DAY && past->since < start)
        carried->last_visit = past->since - 1;
    if (past->resumed != NO_DAY && past->resumed <= start)
        carried->last_visit = GREATER(carried->last_visit, past->resumed - 1);
    if (rested_on(rule, past) < start)
        carried->last_visit = GREATER(carried->last_visit, rested_on(rule, past));
}

const RevisitRow GAP_RULE = {find_lapses, usual_visits, visits_lacking, choose, was_overdue, judge, due_after, roll};
