#include "solver/search/calendar.h"

static void choose_request_day(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    Day first = GREATER(rule->first_allowed, 0), due = GREATER(rule->due, 0),
        best = day_set_next(query->kept, -1, query->days);
    choice->count = 0;
    if (best == query->days && first < query->days) {
        Price prices[MAX_DAYS];
        query->price_days(query->context, first, query->days - 1, prices);
        Cost least = query->shortfall_price * GREATER(query->days - due, 0);
        for (Day day = first; day < query->days; day++) {
            Cost cost = prices[day] + query->shortfall_price * GREATER(day - due, 0);
            if (prices[day] == PRICE_NEVER || cost >= least)
                continue;
            least = cost;
            choice->days[0] = best = day;
            choice->count = 1;
        }
    }
    choice->shortfall = GREATER(best - due, 0);
}

/* Adds each of the pattern's days that can have a visit to `visited`, and returns what the pattern then costs. */
static Cost follow_pattern(const CalendarQuery *query, const DaySet *pattern, const Price *prices, DaySet *visited) {
    Cost cost = 0;
    for (Day day = day_set_next(pattern, -1, query->days); day < query->days;
         day = day_set_next(pattern, day, query->days)) {
        if (day_set_has(visited, day))
            continue;
        bool is_possible = prices[day] < PRICE_NEVER && revisit_allows(query->rule, visited, day);
        cost += is_possible ? prices[day] : query->shortfall_price;
        if (is_possible)
            day_set_add(visited, day);
    }
    return cost;
}

static void choose_pattern(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    DaySet best = *query->kept;
    choice->count = choice->shortfall = 0;
    if (revisit_shortfall(rule, &best, query->days) == 0)
        return;
    Price prices[MAX_DAYS];
    query->price_days(query->context, 0, query->days - 1, prices);
    Cost least = COST_NEVER;
    for (int i = 0; i < rule->pattern_count; i++) {
        DaySet visited = *query->kept;
        Cost cost = follow_pattern(query, &rule->patterns[i], prices, &visited);
        if (cost < least) {
            least = cost;
            best = visited;
        }
    }
    choice->shortfall = revisit_shortfall(rule, &best, query->days);
    DaySet added = day_set_without(&best, query->kept);
    for (Day day = day_set_next(&added, -1, query->days); day < query->days;
         day = day_set_next(&added, day, query->days))
        choice->days[choice->count++] = day;
}

void calendar_choose(const CalendarQuery *query, CalendarChoice *choice) {
    static void (*const by_kind[])(const CalendarQuery *, CalendarChoice *) = {
        calendar_choose_by_gap, calendar_choose_by_count, choose_pattern, choose_request_day};
    by_kind[query->rule->kind](query, choice);
}

int calendar_visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    if (rule->kind != REVISIT_GAP) {
        int shortfall = revisit_shortfall(rule, kept, days);
        return rule->kind == REVISIT_ONCE ? shortfall > 0 && day_set_next(kept, -1, days) == days : shortfall;
    }
    if (rule->wraps)
        return GREATER(revisit_usual_visits(rule, days) - __builtin_popcountll(kept->words[0]), 0);
    int lacking = 0;
    for (Day earlier = rule->last_visit, later; earlier < days; earlier = later) {
        later = day_set_next(kept, earlier, days);
        for (int late = revisit_days_late(rule, earlier, later); late > 0; late -= rule->max_gap_days)
            lacking++;
    }
    return lacking;
}
