/* The rule of a request: one visit, from its earliest day to its due day, or late. */
#include "solver/rules/revisit_row.h"

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    Day due = GREATER(rule->due, 0);
    Day visit = day_set_next(visited, -1, days);
    if (visit <= due)
        return 0;
    lapses[0] = (Lapse){.from = due,
                        .to = visit - 1,
                        .could_from = GREATER(rule->first_allowed, 0),
                        .amount = visit - due,
                        .is_in_days = true};
    return 1;
}

static bool was_overdue(const RevisitRule *rule, Lapse lapse) {
    (void)lapse;
    return rule->due < 0;
}

static int usual_visits(const RevisitRule *rule, int days) {
    (void)rule;
    (void)days;
    return 1;
}

static int visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    bool is_due = GREATER(rule->due, 0) < days;
    bool is_visited = day_set_next(kept, -1, days) < days;
    return is_due && !is_visited ? 1 : 0;
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    const RevisitRule *rule = query->rule;
    Day first = GREATER(rule->first_allowed, 0);
    Day due = GREATER(rule->due, 0);
    Day best = day_set_next(query->kept, -1, query->days);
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
            best = day;
            choice->days[0] = day;
            choice->count = 1;
        }
    }
    choice->shortfall = GREATER(best - due, 0);
}

const RevisitRow ONCE_RULE = {.lapses = find_lapses,
                              .usual_visits = usual_visits,
                              .visits_lacking = visits_lacking,
                              .choose = choose,
                              .was_overdue = was_overdue};
