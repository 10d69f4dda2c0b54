#include "api/areas/period_return.h"

#include "solver/rules/periods.h"

typedef struct {
    DutyHistory duty;
    DaySpan asked;
    Dates voided;
    Dates deadlines; /* of its gaps, that passed with no visit */
    PeriodRows rows;
} Tabling;

static bool is_void(const Visit *visit, const Circumstances *circumstances) {
    return visit_state(visit, circumstances) == VISIT_VOID;
}

static int count_within(Dates dates, DaySpan days) {
    int count = 0;
    ARRAY_EACH (date, dates)
        if (days.from <= *date && *date <= days.to)
            count++;
    return count;
}

static void add_periods(Tabling *tabling, const RuleInForce *rule) {
    const DutyHistory *duty = &tabling->duty;
    int since = rule_judged_from(rule);
    if (since == NO_DATE)
        return;
    bool is_last_rule = rule == &duty->rules.items[duty->rules.count - 1];
    for (int day = MAX(since, MAX(rule->days.from, tabling->asked.from)); day <= rule->days.to;) {
        PeriodRow row = {.rule = rule, .days = period_holding(rule->rule, since, day)};
        bool is_cut_short = row.days.to > rule->days.to;
        if (row.days.from > tabling->asked.to || (is_cut_short && !is_last_rule))
            return;
        if (is_cut_short) {
            /* It was removed, so it owes nothing; but its samples stay in the return. */
            row.days.to = rule->days.to;
            row.account.taken = count_within(duty->made, row.days);
        } else {
            row.account = duty_account(duty, rule, row.days);
        }
        row.voided = count_within(tabling->voided, row.days);
        row.has_ended = row.days.to < duty->open_day;
        ARRAY_ADD(duty->arena, tabling->rows, row);
        day = row.days.to + 1;
    }
}

/* A site that stays overdue misses another deadline with each further gap. */
static Dates missed_deadlines(const DutyHistory *duty, DaySpan asked) {
    int first_day = asked.from == BEFORE_ALL_DATES ? asked.from : calendar_months_holding(asked.from, 1).from;
    int last_day = MIN(calendar_months_holding(asked.to, 1).to, duty->open_day - 1);
    DutyLapses lapses = duty_lapses(duty, (DaySpan){duty_made_before(duty, first_day), last_day});
    Dates deadlines = {0};
    ARRAY_EACH (run, lapses.overdue) {
        const RuleInForce *rule = run->rule;
        int latest = NO_DATE;
        for (int day = run->days.from; day <= run->days.to; day++) {
            while (rule->days.to < day)
                rule++;
            if (latest != NO_DATE && day - latest < rule->rule->max_gap_days)
                continue;
            latest = day;
            ARRAY_ADD(duty->arena, deadlines, day);
        }
    }
    return deadlines;
}

/* The first day that was planned, visited or due; after all dates if there is none. */
static int gap_starts_on(const RuleInForce *rule) {
    int first = rule->past.since != NO_DATE ? rule->past.since : AFTER_ALL_DATES;
    if (rule->past.done_count > 0)
        first = MIN(first, rule->past.done[0]);
    if (rule->rule->has_last_visit)
        first = MIN(first, rule->rule->last_visit + rule->rule->max_gap_days);
    if (rule->past.resumed != NO_DATE)
        first = MIN(first, rule->past.resumed);
    return MAX(first, rule->days.from);
}

/* The rules that share a month share its row. */
static PeriodRow *month_row(Tabling *tabling, DaySpan month) {
    ARRAY_EACH (row, tabling->rows)
        if (row->days.from == month.from && !revisit_has_periods(row->rule->rule))
            return row;
    PeriodRow row = {.days = month, .has_ended = month.to < tabling->duty.open_day};
    ARRAY_ADD(tabling->duty.arena, tabling->rows, row);
    return &tabling->rows.items[tabling->rows.count - 1];
}

static void add_to_month(const Tabling *tabling, DaySpan days, PeriodRow *row) {
    int taken = count_within(tabling->duty.made, days);
    row->account.taken += taken;
    row->account.owed += taken + count_within(tabling->deadlines, days);
    row->voided += count_within(tabling->voided, days);
    ARRAY_EACH (day, tabling->deadlines)
        if (days.from <= *day && *day <= days.to && history_was_closed(tabling->duty.history, *day))
            row->account.excused++;
}

static void add_months(Tabling *tabling, const RuleInForce *rule) {
    DaySpan asked = tabling->asked;
    int first = gap_starts_on(rule);
    if (asked.from != BEFORE_ALL_DATES)
        first = MAX(first, calendar_months_holding(asked.from, 1).from);
    int last = MIN(rule->days.to, calendar_months_holding(asked.to, 1).to);
    for (int day = first; day <= last;) {
        DaySpan month = calendar_months_holding(day, 1);
        PeriodRow *row = month_row(tabling, month);
        row->rule = rule;
        add_to_month(tabling, (DaySpan){MAX(month.from, rule->days.from), MIN(month.to, last)}, row);
        day = month.to + 1;
    }
}

PeriodRows period_rows(Arena *arena, const LocationHistory *history, DaySpan days, int today) {
    g_assert(days.to <= today);
    PeriodRows rows = {0};
    Names owners = versions_rule_owners(arena, history->versions);
    ARRAY_EACH (id, owners) {
        Tabling tabling = {.duty = duty_history(arena, history, *id, today),
                           .asked = days,
                           .voided = history_dates(arena, history, *id, is_void)};
        tabling.deadlines = missed_deadlines(&tabling.duty, days);
        ARRAY_EACH (rule, tabling.duty.rules) {
            if (revisit_has_periods(rule->rule))
                add_periods(&tabling, rule);
            else
                add_months(&tabling, rule);
        }
        ARRAY_EACH (row, tabling.rows)
            ARRAY_ADD(arena, rows, *row);
    }
    return rows;
}
