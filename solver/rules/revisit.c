#include "solver/rules/revisit.h"

static const RevisitRow *const ROWS[] = {
    [REVISIT_GAP] = &GAP_RULE,
    [REVISIT_COUNT] = &COUNT_RULE,
    [REVISIT_PATTERN] = &PATTERN_RULE,
    [REVISIT_ONCE] = &ONCE_RULE,
};

const RevisitRow *revisit_row(const RevisitRule *rule) {
    return ROWS[rule->kind];
}

int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    return revisit_row(rule)->lapses(rule, visited, days, lapses);
}

int revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days) {
    Lapse lapses[MAX_DAYS];
    return lapses_sum(lapses, revisit_lapses(rule, visited, days, lapses));
}

bool revisit_was_overdue(const RevisitRule *rule, Lapse lapse) {
    return revisit_row(rule)->was_overdue && revisit_row(rule)->was_overdue(rule, lapse);
}

int revisit_usual_visits(const RevisitRule *rule, int days) {
    int visits = revisit_row(rule)->usual_visits(rule, days);
    return GREATER(visits, 1);
}

double problem_usual_visits(const Problem *problem) {
    double visits = 0;
    for (Node site = 0; site < problem->site_count; site++)
        visits += revisit_usual_visits(&problem->sites[site].rule, problem->days);
    return visits;
}

int revisit_visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    return revisit_row(rule)->visits_lacking(rule, kept, days);
}

void revisit_choose(const CalendarQuery *query, CalendarChoice *choice) {
    revisit_row(query->rule)->choose(query, choice);
}

void revisit_judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses) {
    revisit_row(rule)->judge(rule, past, span, lapses);
}

Day revisit_due_after(const RevisitRule *rule, const Past *past, Day today) {
    return revisit_row(rule)->due_after(rule, past, today);
}

Day revisit_recalls_from(const RevisitRule *rule, Day start) {
    return rule->visits_per_period > 0 ? start - rule->period_days : start;
}

Carried revisit_roll(const RevisitRule *rule, const Past *past, Day start) {
    Carried carried = {rule->has_last_visit && rule->last_visit < start ? rule->last_visit : NO_DAY, NO_DAY, 0};
    if (past->done_count > 0)
        carried.last_visit = GREATER(carried.last_visit, past->done[past->done_count - 1]);
    revisit_row(rule)->roll(rule, past, start, &carried);
    return carried;
}
