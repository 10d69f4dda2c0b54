#include "api/areas/duty_history.h"

static void release_rule(void *rule) {
    revisit_rule_release(rule);
    g_free(rule);
}

static const RevisitRule *kept_rule(Arena *arena, const LocationRecord *location, const char *duty) {
    RevisitRule rule = location_rule(location, duty);
    return arena_adopt(arena, g_memdup2(&rule, sizeof rule), release_rule);
}

static DaySpan version_days(const ItemVersion *version) {
    return (DaySpan){MAX(version->holds_from, BEFORE_ALL_DATES),
                     version->ended_on != NO_DATE ? version->ended_on - 1 : AFTER_ALL_DATES};
}

DutyHistory duty_history(Arena *arena, const LocationHistory *history, const char *duty, int today) {
    DutyHistory own = {arena, history, duty, history_dates(arena, history, duty, visit_is_made), .open_day = today};
    Dates to_come = history_dates(arena, history, duty, visit_is_to_come);
    if (to_come.count > 0)
        own.open_day = MIN(today, to_come.items[0]);
    for (int i = 0; i < history->versions.count; i++) {
        const LocationVersion *version = &history->versions.items[i];
        if (!location_owes(&version->record, duty))
            continue;
        RuleInForce rule = {
            .version = version,
            .duty = duty ? location_duty(&version->record, duty) : NULL,
            .rule = kept_rule(arena, &version->record, duty),
            .past = history_past(history, i, version->stored, duty, own.made),
            .days = version_days(version->stored),
        };
        ARRAY_ADD(arena, own.rules, rule);
    }
    return own;
}

int rule_judged_from(const RuleInForce *rule) {
    return rule->past.since == NO_DATE && rule->past.done_count > 0 ? rule->past.done[0] : rule->past.since;
}

static bool is_closed(const void *history, Day day) {
    return history_was_closed(history, day);
}

PeriodAccount duty_account(const DutyHistory *duty, const RuleInForce *rule, DaySpan period) {
    Past past = rule->past;
    past.since = rule_judged_from(rule);
    return revisit_account(rule->rule, &past, period, (Closures){is_closed, duty->history});
}

static void add_lapse(const DutyHistory *duty, const RuleInForce *rule, const Lapse *lapse, DutyLapses *lapses) {
    DaySpan days = {lapse->from, lapse->to};
    if (!lapse->is_in_days) {
        ARRAY_ADD(duty->arena, lapses->periods, (ShortPeriod){days, duty_account(duty, rule, days), rule});
        return;
    }
    /* A gap that runs on under the next version is still one gap. */
    int count = lapses->overdue.count;
    if (count > 0 && lapses->overdue.items[count - 1].days.to == days.from - 1)
        lapses->overdue.items[count - 1].days.to = days.to;
    else
        ARRAY_ADD(duty->arena, lapses->overdue, (OverdueRun){days, lapse->could_from, rule});
}

DutyLapses duty_lapses(const DutyHistory *duty, DaySpan span) {
    DutyLapses lapses = {0};
    ARRAY_EACH (rule, duty->rules) {
        DaySpan days = {MAX(span.from, rule->days.from), MIN(span.to, rule->days.to)};
        if (days.from > days.to)
            continue;
        Lapses own = {0};
        revisit_judge(rule->rule, &rule->past, days, &own);
        for (int i = 0; i < own.count; i++)
            add_lapse(duty, rule, &own.items[i], &lapses);
        free(own.items);
    }
    return lapses;
}

int duty_made_before(const DutyHistory *duty, int day) {
    int latest = NO_DATE;
    ARRAY_EACH (date, duty->made)
        if (*date < day)
            latest = *date;
    return latest;
}

int duty_made_after(const DutyHistory *duty, int day) {
    ARRAY_EACH (date, duty->made)
        if (*date > day)
            return *date;
    return NO_DATE;
}
