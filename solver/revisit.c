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

int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    if (rule->wraps)
        return lapses_in_cycle(rule, visited, days, lapses);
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

int revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days) {
    Lapse lapses[MAX_DAYS];
    int shortfall = 0, count = revisit_lapses(rule, visited, days, lapses);
    for (int i = 0; i < count; i++)
        shortfall += lapses[i].amount;
    return shortfall;
}
