/* The visit-count rule: so many visits in each period. Its cheapest days are a shortest path over the days and the
 * visits added so far in each day's period. */
#include <stdlib.h>

#include "solver/rules/periods.h"

/* How many visits the period that starts on `first` lacks of its share until `days`. */
static int period_lacks(const RevisitRule *rule, const DaySet *visited, int days, Day first) {
    Day end = LESSER(first + rule->period_days, days);
    int owed = (int)((int64_t)rule->visits_per_period * (end - first) / rule->period_days);
    int made = day_set_count(visited, first, end) + (first == rule->period_first ? rule->visits_done : 0);
    return GREATER(owed - made, 0);
}

/* The roster is judged where its horizon ends, so a look-ahead may not put off the share that is owed by then. */
static int lacks_at_cut(const RevisitRule *rule, const DaySet *visited, int days, Day first) {
    bool is_cut = rule->cut > GREATER(first, 0) && rule->cut < LESSER(first + rule->period_days, days);
    return is_cut ? period_lacks(rule, visited, rule->cut, first) : 0;
}

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    int count = 0;
    for (Day first = rule->period_first; first < days; first += rule->period_days) {
        int lacking = lacks_at_cut(rule, visited, days, first);
        if (lacking > 0)
            lapses[count++] = (Lapse){GREATER(first, 0), rule->cut - 1, GREATER(first, 0), lacking};
        lacking = period_lacks(rule, visited, days, first);
        if (lacking > 0)
            lapses[count++] =
                (Lapse){GREATER(first, 0), LESSER(first + rule->period_days, days) - 1, GREATER(first, 0), lacking};
    }
    return count;
}

static int shortfall_of(const RevisitRule *rule, const DaySet *visited, int days) {
    Lapse lapses[MAX_DAYS];
    return lapses_sum(lapses, find_lapses(rule, visited, days, lapses));
}

/* A visit before the cut counts there and for its whole period. */
static int visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    int lacking = 0;
    for (Day first = rule->period_first; first < days; first += rule->period_days) {
        int whole = period_lacks(rule, kept, days, first), early = lacks_at_cut(rule, kept, days, first);
        lacking += GREATER(whole, early);
    }
    return lacking;
}

static bool was_overdue(const RevisitRule *rule, Lapse lapse) {
    return lapse.from == 0 && rule->period_first < 0 && lapse.amount > lapse.to + 1;
}

static int usual_visits(const RevisitRule *rule, int days) {
    return (int)((int64_t)days * rule->visits_per_period / rule->period_days);
}

enum { USUAL_STATES = 1024 };

/* By day, with one more entry for the end. */
typedef struct {
    const CalendarQuery *query;
    Price prices[MAX_DAYS];
    int period[MAX_DAYS + 1];
    int lacks[MAX_DAYS + 1];        /* what the day's period lacks */
    int most[MAX_DAYS + 1];         /* how many visits can help it */
    int cut_lacks, cut_period;      /* see lacks_at_cut */
    int lacks_before[MAX_DAYS + 1]; /* what all the earlier periods lack */
    int row[MAX_DAYS + 2];          /* where the day's states start in `onward` */
    Cost *onward;                   /* the least cost from a day on, by how many visits its period has been given */
} Path;

/* Returns whether any visit is worth looking for. */
static bool lay_out(Path *path) {
    const CalendarQuery *query = path->query;
    const RevisitRule *rule = query->rule;
    int period = 0, lacks_before = 0;
    path->row[0] = path->cut_lacks = path->cut_period = 0;
    for (Day first = rule->period_first; first < query->days; first += rule->period_days, period++) {
        int lacks = period_lacks(rule, query->kept, query->days, first);
        Day from = GREATER(first, 0), to = LESSER(first + rule->period_days, query->days) - 1;
        int early = lacks_at_cut(rule, query->kept, query->days, first), most = GREATER(lacks, early);
        if (early > 0) {
            path->cut_lacks = early;
            path->cut_period = period;
        }
        bool is_wanted = most > 0 || query->least_price < 0;
        if (is_wanted)
            query->price_days(query->context, from, to, path->prices);
        for (Day day = from; day <= to; day++) {
            if (!is_wanted || !revisit_allows(rule, query->kept, day))
                path->prices[day] = PRICE_NEVER;
            path->period[day] = period;
            path->lacks[day] = lacks;
            path->most[day] = most;
            path->lacks_before[day] = lacks_before;
            path->row[day + 1] = path->row[day] + LESSER(most, day - from) + 1;
        }
        lacks_before += lacks;
    }
    path->period[query->days] = period;
    path->lacks_before[query->days] = lacks_before;
    path->row[query->days + 1] = path->row[query->days] + 1;
    return lacks_before > 0 || path->cut_lacks > 0 || query->least_price < 0;
}

typedef struct {
    Day day;
    int given;
} State;

/* Moves on, with or without a visit on the state's day. Returns the cost of that, with the periods left behind. */
static Cost advance(const Path *path, State *state, bool with_visit) {
    const CalendarQuery *query = path->query;
    Day day = state->day, next = LESSER(day + (with_visit ? query->rule->min_gap_days : 1), query->days);
    Cost cost = with_visit ? path->prices[day] : 0;
    *state = (State){next, LESSER(state->given + with_visit, path->most[day])};
    if (day < query->rule->cut && next >= query->rule->cut) {
        int given = path->period[day] == path->cut_period ? state->given : 0;
        cost += query->shortfall_price * GREATER(path->cut_lacks - given, 0);
    }
    if (path->period[next] == path->period[day])
        return cost;
    cost += query->shortfall_price *
            (path->lacks_before[next] - path->lacks_before[day] - LESSER(state->given, path->lacks[day]));
    state->given = 0;
    return cost;
}

static Cost cost_by_way_of(const Path *path, State state, bool with_visit) {
    // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): a callback fills in the prices
    if (with_visit && path->prices[state.day] == PRICE_NEVER)
        return COST_NEVER;
    Cost cost = advance(path, &state, with_visit);
    return cost + path->onward[path->row[state.day] + state.given];
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    Path path;
    path.query = query;
    choice->count = choice->shortfall = 0;
    if (!lay_out(&path))
        return;
    Cost usual[USUAL_STATES];
    int states = path.row[query->days + 1];
    path.onward = states <= USUAL_STATES ? usual : RAW_ARRAY(Cost, states);
    path.onward[states - 1] = 0;
    for (Day day = query->days - 1; day >= 0; day--)
        for (State state = {day, 0}; state.given < path.row[day + 1] - path.row[day]; state.given++) {
            Cost without = cost_by_way_of(&path, state, false), with = cost_by_way_of(&path, state, true);
            path.onward[path.row[day] + state.given] = LESSER(without, with);
        }
    DaySet visited = *query->kept;
    for (State state = {0, 0}; state.day < query->days;) {
        bool with_visit = cost_by_way_of(&path, state, true) < cost_by_way_of(&path, state, false);
        if (with_visit)
            day_set_add(&visited, choice->days[choice->count++] = state.day);
        advance(&path, &state, with_visit);
    }
    choice->shortfall = shortfall_of(query->rule, &visited, query->days);
    if (path.onward != usual)
        free(path.onward);
}

/* What the user counted belongs to the period in which the site was first planned. */
static int made_on_record(const RevisitRule *rule, const Past *past, Day first) {
    int given =
        past->since == NO_DAY || first == period_holding(rule, past->since, past->since) ? rule->visits_done : 0;
    /* The period in which it came back owes only the share that was left. */
    if (past->resumed > first && past->resumed < first + rule->period_days)
        given += rule->visits_per_period - (int)((int64_t)rule->visits_per_period *
                                                 (first + rule->period_days - past->resumed) / rule->period_days);
    return given + past_count_before(past, first + rule->period_days) - past_count_before(past, first);
}

static int lacks_on_record(const RevisitRule *rule, const Past *past, Day first) {
    int lacking = rule->visits_per_period - made_on_record(rule, past, first);
    return GREATER(lacking, 0);
}

static void judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    periods_judge(rule, past, span, lacks_on_record, lapses);
}

static Day due_after(const RevisitRule *rule, const Past *past, Day today) {
    return periods_due_after(rule, past, today, lacks_on_record);
}

static void roll(const RevisitRule *rule, const Past *past, Day start, Carried *carried) {
    carried->period_start = rule->has_period_start ? NO_DAY : past->since;
    carried->visits_done =
        made_on_record(rule, past, period_holding(rule, past->since != NO_DAY ? past->since : start, start));
}

const RevisitRow COUNT_RULE = {find_lapses, usual_visits, visits_lacking,      choose, was_overdue, judge,
                               due_after,   roll,         .counts_days = false};
