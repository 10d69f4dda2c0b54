/* The visit-count rule: a shortest path over the days and the visits added so far in each day's period. */
#include <stdlib.h>

#include "solver/search/calendar.h"

enum { USUAL_STATES = 1024 };

/* By day, with one more entry for the end. */
typedef struct {
    const CalendarQuery *query;
    Price prices[MAX_DAYS];
    int period[MAX_DAYS + 1];
    int lacks[MAX_DAYS + 1];        /* what the day's period lacks */
    int lacks_before[MAX_DAYS + 1]; /* what all the earlier periods lack */
    int row[MAX_DAYS + 2];          /* where the day's states start in `onward` */
    Cost *onward;                   /* the least cost from a day on, by how many visits its period has been given */
} Path;

/* Returns whether any visit is worth looking for. */
static bool lay_out(Path *path) {
    const CalendarQuery *query = path->query;
    const RevisitRule *rule = query->rule;
    int period = 0, lacks_before = 0;
    path->row[0] = 0;
    for (Day first = rule->period_first; first < query->days; first += rule->period_days, period++) {
        int lacks = revisit_period_lacks(rule, query->kept, query->days, first);
        Day from = GREATER(first, 0), to = LESSER(first + rule->period_days, query->days) - 1;
        bool is_wanted = lacks > 0 || query->least_price < 0;
        if (is_wanted)
            query->price_days(query->context, from, to, path->prices);
        for (Day day = from; day <= to; day++) {
            if (!is_wanted || !revisit_allows(rule, query->kept, day))
                path->prices[day] = PRICE_NEVER;
            path->period[day] = period;
            path->lacks[day] = lacks;
            path->lacks_before[day] = lacks_before;
            path->row[day + 1] = path->row[day] + LESSER(lacks, day - from) + 1;
        }
        lacks_before += lacks;
    }
    path->period[query->days] = period;
    path->lacks_before[query->days] = lacks_before;
    path->row[query->days + 1] = path->row[query->days] + 1;
    return lacks_before > 0 || query->least_price < 0;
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
    *state = (State){next, LESSER(state->given + with_visit, path->lacks[day])};
    if (path->period[next] == path->period[day])
        return cost;
    cost += query->shortfall_price * (path->lacks_before[next] - path->lacks_before[day] - state->given);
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

void calendar_choose_by_count(const CalendarQuery *query, CalendarChoice *choice) {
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
    choice->shortfall = revisit_shortfall(query->rule, &visited, query->days);
    if (path.onward != usual)
        free(path.onward);
}
