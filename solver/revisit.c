#include "solver/revisit.h"

int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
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
