#include "api/areas/history_window.h"

#include "solver/rules/periods.h"

enum { LEAST_USUAL_GAP = 7 };

static void include(DaySpan *days, DaySpan more) {
    days->from = MIN(days->from, more.from);
    days->to = MAX(days->to, more.to);
}

static void include_periods(const RuleInForce *rule, HistoryWindow window, DaySpan *days) {
    int since = rule->past.since;
    /* Periods that were never planned count from the first visit of all. */
    if (since == NO_DATE) {
        include(days, (DaySpan){BEFORE_ALL_DATES, AFTER_ALL_DATES});
        return;
    }
    int first_day = MAX(since, MAX(window.days.from, rule->days.from));
    DaySpan first = period_holding(rule->rule, since, first_day);
    if (first.from > window.days.to)
        return;
    include(days, first);
    include(days, period_holding(rule->rule, since, MAX(first_day, MIN(window.days.to, rule->days.to))));
}

static DaySpan whole_months(DaySpan days) {
    if (days.from != BEFORE_ALL_DATES)
        days.from = calendar_months_holding(days.from, 1).from;
    days.to = calendar_months_holding(days.to, 1).to;
    return days;
}

static int usual_gap(const RevisitRule *rule) {
    return rule->max_gap_days > 0 ? rule->max_gap_days : rule->period_days / MAX(rule->visits_per_period, 1);
}

HistoryNeed history_need(Arena *arena, const LocationHistory *history, HistoryWindow window) {
    HistoryNeed need = {window.days, LEAST_USUAL_GAP};
    if (window.purpose == WINDOW_FOR_PERIODS)
        need.days = whole_months(window.days);
    Names owners = versions_rule_owners(arena, history->versions);
    ARRAY_EACH (id, owners) {
        DutyHistory duty = duty_history(arena, history, *id, window.days.to);
        ARRAY_EACH (rule, duty.rules) {
            if (rule->days.to < window.days.from)
                continue;
            need.usual_gap = MAX(need.usual_gap, usual_gap(rule->rule));
            if (revisit_has_periods(rule->rule))
                include_periods(rule, window, &need.days);
        }
    }
    if (window.purpose != WINDOW_FOR_PERIODS)
        need.days.to = window.days.to;
    return need;
}

/* Whether each duty that it had by the end of the needed days has a visit that was made within the span. */
static bool each_was_made(Arena *arena, const LocationHistory *history, HistoryNeed need, DaySpan span) {
    LocationVersions begun = history->versions;
    begun.count = (int)(history_version_on(history, need.days.to) - begun.items) + 1;
    Names owners = versions_rule_owners(arena, begun);
    ARRAY_EACH (id, owners) {
        Dates made = history_dates(arena, history, *id, visit_is_made);
        ARRAY_KEEP(arena, made, date, span.from <= *date && *date <= span.to);
        if (made.count == 0)
            return false;
    }
    return true;
}

bool history_reaches_back(Arena *arena, const LocationHistory *history, HistoryNeed need) {
    return each_was_made(arena, history, need, (DaySpan){BEFORE_ALL_DATES, need.days.from - 1});
}

bool history_reaches_on(Arena *arena, const LocationHistory *history, HistoryNeed need) {
    return each_was_made(arena, history, need, (DaySpan){need.days.to + 1, AFTER_ALL_DATES});
}
