/* One rule up to a day, and another from then on. Each day is late or not by the gap that holds on it, which counts
 * from the latest visit under either rule. The counts of both are in the rule's quotas. */
#include "solver/rules/changing_gap.h"
#include "solver/rules/day_path.h"

/* To a gap, a day out of season is as good as a visit. */
static DaySet anchors_of(const RevisitRule *rule, const DaySet *visited) {
    return rule->off_season ? day_set_with(visited, rule->off_season) : *visited;
}

/* Adds the late days among `days`, all of which have that gap and follow the visit on `latest`. Returns the new count.
 */
static int add_late_days(int gap, Day latest, DaySpan days, Lapse *lapses, int count) {
    Day from = GREATER(latest + gap, days.from);
    if (gap == 0 || from > days.to)
        return count;
    if (count > 0 && lapses[count - 1].to == from - 1)
        from = lapses[--count].from;
    lapses[count] = (Lapse){from, days.to, GREATER(latest + 1, 0), days.to - from + 1, true};
    return count + 1;
}

static int find_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses) {
    DaySet anchors = anchors_of(rule, visited);
    int count = 0;
    for (Day earlier = rule->gap_from; earlier < days;) {
        Day later = day_set_next(&anchors, earlier, days);
        DaySpan before = {0, LESSER(later, rule->next_from) - 1}, after = {rule->next_from, later - 1};
        count = add_late_days(rule->max_gap_days, earlier, before, lapses, count);
        count = add_late_days(rule->next->max_gap_days, earlier, after, lapses, count);
        earlier = later;
    }
    return count + COUNT_RULE.lapses(rule, visited, days, lapses + count);
}

static int visits_lacking(const RevisitRule *rule, const DaySet *kept, int days) {
    DaySet anchors = anchors_of(rule, kept);
    int by_gap = 0;
    for (Day latest = rule->gap_from; latest < days;) {
        Day due = changing_due(rule, latest), anchor = day_set_next(&anchors, latest, days);
        if (due < anchor)
            by_gap++;
        latest = LESSER(due, anchor);
    }
    int by_count = COUNT_RULE.visits_lacking(rule, kept, days);
    return GREATER(by_gap, by_count);
}

static int usual_visits(const RevisitRule *rule, int days) {
    return visits_lacking(rule, &(DaySet){{0}}, LESSER(days, rule->quotas[rule->quota_count - 1].end));
}

static void choose(const CalendarQuery *query, CalendarChoice *choice) {
    DaySet visited = day_path_choose(query, choice);
    Lapse lapses[MAX_LAPSES];
    choice->shortfall = lapses_sum(lapses, find_lapses(query->rule, &visited, query->days, lapses));
}

static bool was_overdue(const RevisitRule *rule, Lapse lapse) {
    if (!lapse.is_in_days)
        return COUNT_RULE.was_overdue(rule, lapse);
    return lapse.from == 0 && rule->gap_from + rule->max_gap_days < 0;
}

const RevisitRow CHANGING_RULE = {.lapses = find_lapses,
                                  .usual_visits = usual_visits,
                                  .visits_lacking = visits_lacking,
                                  .choose = choose,
                                  .was_overdue = was_overdue};
