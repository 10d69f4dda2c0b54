/* The time-window rule: at most so many days from one visit to the next. */
#include <assert.h>

#include "solver/rules/gap_path.h"

/* A cycle is a line from one of its visits to the same visit a cycle later. */
static int days_late_in_cycle(const RevisitRule *rule, const DaySet *visited, int days) {
    Day anchor = day_set_next(visited, -1, days);
    if (anchor == days)
        return days;
    DaySet turned = day_set_turned(visited, anchor, days);
    int late = 0;
    for (Day earlier = -1; earlier < days - 1;) {
        Day later = day_set_next(&turned, earlier, days - 1);
        late += days_late(rule, earlier, later);
        earlier = later;
    }
    return late;
}

static int lapses_in_cycle(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    int late = days_late_in_cycle(rule, visited, days);
    if (late == 0)
        return 0;
    lapses[0] = (Lapse){.from = 0, .to = days - 1, .could_from = 0, .amount = late, .is_in_days = true};
    return 1;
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
    for (Day latest = rule->last_visit;;) {
        Day due = day_set_next_uncovered(kept, latest, rule->max_gap_days, days);
        if (due == days)
            return lacking;
        latest = day_set_next(kept, due, days);
        lacking += (latest - due + rule->max_gap_days - 1) / rule->max_gap_days;
    }
}

/* What visits cost on `start`, which has been priced, and on every gap after it; COST_NEVER if one cannot be had. It
 * gives up once the sum is bound to be `enough` or more. */
static Cost cost_of_chain(const CalendarQuery *query, Day start, Cost enough, Price *prices) {
    int gap = query->rule->max_gap_days;
    Cost most_gained = -(Cost)LESSER(query->least_price, 0) * query->days;
    Cost cost = prices[start];
    bool is_possible = prices[start] < PRICE_NEVER;
    for (Day day = start + gap; day < query->days && cost - most_gained < enough; day += gap) {
        query->price_days(query->context, day, day, prices);
        cost += prices[day] < PRICE_NEVER ? prices[day] : 2 * (Cost)PRICE_NEVER;
        is_possible &= prices[day] < PRICE_NEVER;
    }
    return is_possible ? cost : COST_NEVER;
}

/* With a least gap as great as the greatest, the first visit fixes the rest. Returns false if each chain has a day that
 * cannot be had. */
static bool choose_chain(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    Day first = revisit_next_allowed(rule, rule->last_visit);
    Day last = rule->last_visit + rule->max_gap_days;
    if (first > last || last >= query->days)
        return false;
    Price prices[MAX_DAYS];
    query->price_days(query->context, first, last, prices);
    Cost least = PRICE_NEVER;
    Day best = NO_DAY;
    for (Day start = first; start <= last; start++) {
        Cost cost = cost_of_chain(query, start, least, prices);
        if (cost < least) {
            least = cost;
            best = start;
        }
    }
    if (best == NO_DAY)
        return false;
    calendar_choice_clear(choice);
    for (Day day = best; day < query->days; day += rule->max_gap_days)
        choice->days[choice->count++] = day;
    return true;
}

static void choose_in_line(const CalendarQuery *query, CalendarChoice *choice) {
    calendar_choice_clear(choice);
    for (Day earlier = query->rule->last_visit; earlier < query->days;) {
        /* Unless a visit may pay, only the stretches that are too long need a look. */
        if (query->least_price >= 0) {
            Day due = day_set_next_uncovered(query->kept, earlier, query->rule->max_gap_days, query->days);
            if (due == query->days)
                return;
            earlier = day_set_previous(query->kept, due, earlier);
        }
        Day later = day_set_next(query->kept, earlier, query->days);
        gap_path_choose(query, earlier, later, choice);
        earlier = later;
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
    const Price *source = turn->known ? turn->known : prices;
    /* The days may run over the cycle's end, and are then two runs. */
    for (Day day = first; day <= last;) {
        Day from = (day + turn->anchor + 1) % query->days;
        Day to = LESSER(from + last - day, query->days - 1);
        if (!turn->known)
            query->price_days(query->context, from, to, prices);
        for (; from <= to; from++, day++)
            by_day[day] = source[from];
    }
}

static void choose_after_anchor(Turn turn, CalendarChoice *choice) {
    const CalendarQuery *query = turn.query;
    DaySet kept = day_set_turned(query->kept, turn.anchor, query->days);
    CalendarQuery line = *query;
    line.kept = &kept;
    line.days = query->days - 1;
    line.price_days = price_turned_days;
    line.context = &turn;
    choose_in_line(&line, choice);
    for (int i = 0; i < choice->count; i++)
        choice->days[i] = (choice->days[i] + turn.anchor + 1) % query->days;
}

/* With no visit kept, one of the first days must have one, and each is tried. */
static void choose_in_cycle(const CalendarQuery *query, CalendarChoice *choice) {
    assert(query->days < 64 && "day_set_turned works in one word");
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
    bool is_exact = rule->min_gap_days == rule->max_gap_days && rule->min_gap_days > 1;
    if (is_exact && day_set_next(query->kept, -1, query->days) == query->days && choose_chain(query, choice))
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
    Day implied = NO_DAY;
    if (rule->has_last_visit)
        implied = rule->last_visit;
    else if (past->since != NO_DAY && past_count_before(past, past->since) == 0)
        implied = past->since - 1;
    implied = GREATER(implied, rested_on(rule, past));
    return past->resumed != NO_DAY ? GREATER(implied, past->resumed - 1) : implied;
}

/* The first day after this one that is out of season, or else `end`. */
static Day next_out_of_season(const RevisitRule *rule, Day day, Day end) {
    if (!rule->season)
        return end;
    Day next = day + 1;
    while (next < end && revisit_in_season(rule, next))
        next++;
    return next;
}

/* A day out of season counts as a visit. */
static void judge_gap(const RevisitRule *rule, Day earlier, Day later, DaySpan span, Lapses *lapses) {
    if (earlier == NO_DAY)
        return;
    Day end = LESSER(later - 1, span.to) + 1;
    while (earlier < end) {
        Day next = next_out_of_season(rule, earlier, end);
        Day from = GREATER(earlier + rule->max_gap_days, span.from);
        if (from < next)
            lapses_add(lapses, (Lapse){from, next - 1, earlier + 1, next - from, true});
        earlier = next;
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
    Day implied = implied_visit(rule, past);
    Day done = past->done_count > 0 ? past->done[past->done_count - 1] : NO_DAY;
    Day latest = GREATER(implied, done);
    if (latest == NO_DAY)
        return NO_DAY;
    for (Day day = latest + 1; rule->season && (day <= today || day <= latest + rule->max_gap_days); day++) {
        /* Each season may be shorter than the gap. */
        if (day > today + MAX_DAYS)
            return NO_DAY;
        if (!revisit_in_season(rule, day))
            latest = day;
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

const RevisitRow GAP_RULE = {.lapses = find_lapses,
                             .usual_visits = usual_visits,
                             .visits_lacking = visits_lacking,
                             .choose = choose,
                             .was_overdue = was_overdue,
                             .judge = judge,
                             .due_after = due_after,
                             .roll = roll};
