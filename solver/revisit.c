#include "solver/revisit.h"

/* A cycle is a line from one of its visits to the same visit a cycle later. */
static int lapses_in_cycle(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    Day anchor = day_set_next(visited, -1, days);
    int late = days;
    if (anchor < days) {
        DaySet turned = day_set_turned(visited, anchor, days);
        late = 0;
        for (Day earlier = -1, later; earlier < days - 1; earlier = later)
            late += revisit_days_late(rule, earlier, later = day_set_next(&turned, earlier, days - 1));
    }
    lapses[0] = (Lapse){0, days - 1, 0, late};
    return late > 0;
}

static int lapses_of_gap(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    int count = 0;
    for (Day earlier = rule->last_visit; earlier < days;) {
        Day later = day_set_next(visited, earlier, days);
        int late = revisit_days_late(rule, earlier, later);
        if (late > 0)
            lapses[count++] = (Lapse){later - late, later - 1, GREATER(earlier + 1, 0), late};
        earlier = later;
    }
    return count;
}

int revisit_period_lacks(const RevisitRule *rule, const DaySet *visited, int days, Day first) {
    Day end = LESSER(first + rule->period_days, days);
    int owed = (int)((int64_t)rule->visits_per_period * (end - first) / rule->period_days);
    int made = day_set_count(visited, first, end) + (first == rule->period_first ? rule->visits_done : 0);
    return GREATER(owed - made, 0);
}

static int lapses_of_count(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    int count = 0;
    for (Day first = rule->period_first; first < days; first += rule->period_days) {
        int lacking = revisit_period_lacks(rule, visited, days, first);
        if (lacking > 0)
            lapses[count++] =
                (Lapse){GREATER(first, 0), LESSER(first + rule->period_days, days) - 1, GREATER(first, 0), lacking};
    }
    return count;
}

static int lapses_of_pattern(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    DaySet missed = {{0}};
    for (int i = 0, fewest = days + 1; i < rule->pattern_count && fewest > 0; i++) {
        DaySet rest = day_set_without(&rule->patterns[i], visited);
        int count = day_set_count(&rest, 0, days);
        if (count < fewest) {
            fewest = count;
            missed = rest;
        }
    }
    int count = 0;
    for (Day day = day_set_next(&missed, -1, days); day < days; day = day_set_next(&missed, day, days))
        lapses[count++] = (Lapse){day, day, day, 1};
    return count;
}

static int lapses_of_request(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    Day due = GREATER(rule->due, 0), visit = day_set_next(visited, -1, days);
    lapses[0] = (Lapse){due, visit - 1, GREATER(rule->first_allowed, 0), visit - due};
    return visit > due;
}

int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    static int (*const by_kind[])(const RevisitRule *, const DaySet *, int,
                                  Lapse *) = {lapses_of_gap, lapses_of_count, lapses_of_pattern, lapses_of_request};
    return (rule->wraps ? lapses_in_cycle : by_kind[rule->kind])(rule, visited, days, lapses);
}

int revisit_usual_visits(const RevisitRule *rule, int days) {
    if (rule->kind == REVISIT_GAP)
        return (days + rule->max_gap_days - 1) / rule->max_gap_days;
    int64_t visits = 1;
    if (rule->kind == REVISIT_COUNT)
        visits = (int64_t)days * rule->visits_per_period / rule->period_days;
    else if (rule->kind == REVISIT_PATTERN)
        visits = day_set_count(&rule->patterns[0], 0, days);
    return (int)GREATER(visits, 1);
}

int revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days) {
    Lapse lapses[MAX_DAYS];
    int shortfall = 0, count = revisit_lapses(rule, visited, days, lapses);
    for (int i = 0; i < count; i++)
        shortfall += lapses[i].amount;
    return shortfall;
}
