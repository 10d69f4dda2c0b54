#include "api/problem/rule_reader.h"

#include "api/json/tree.h"
#include "api/text/dates.h"

enum { LONGEST_GAP_DAYS = 100000 };

const char *const PERIOD_NAMES[] = {"week", "month", "quarter", "year", NULL};

static void read_last_visit(Object *object, Horizon horizon, RevisitRule *rule) {
    rule->min_gap_days = field_int(object_field(object, "min_gap_days"), 1, LONGEST_GAP_DAYS, 1);
    Field last_visit = object_field(object, "last_visit");
    int date = field_date(last_visit, NO_DATE);
    if (date == NO_DATE || !horizon.is_known)
        return;
    rule->has_last_visit = true;
    rule->last_visit = date - horizon.start_date;
    rule->first_allowed = rule->last_visit + rule->min_gap_days;
    if (rule->last_visit >= 0 && horizon.days > 0)
        field_error(last_visit, "must be before start_date (%s); give an earlier visit, or start the plan after it",
                    date_text(horizon.start_date).text);
}

static void read_patterns(Field field, Horizon horizon, RevisitRule *rule) {
    if (json_is_array(field.json) && json_array_size(field.json) == 0)
        field_error(field, "is empty; give at least one list of days, such as [[1, 4], [2, 5]]");
    rule->pattern_count = field_length(field, MAX_PATTERNS);
    rule->patterns = NEW_ARRAY(Pattern, rule->pattern_count);
    for (int i = 0; i < rule->pattern_count; i++) {
        Field numbers = field_item(&field, i);
        Pattern *pattern = &rule->patterns[i];
        pattern->count = field_length(numbers, LONGEST_GAP_DAYS);
        pattern->offsets = NEW_ARRAY(int, pattern->count);
        for (int j = 0; j < pattern->count; j++) {
            pattern->offsets[j] = field_int(field_item(&numbers, j), 1, rule->period_days, 1) - 1;
            for (Day day = rule->period_first + pattern->offsets[j]; day < horizon.days; day += rule->period_days)
                if (day >= 0)
                    day_set_add(&pattern->days, day);
        }
    }
}

static void read_period(Object *object, Horizon horizon, RevisitRule *rule) {
    static const int usual_days[] = {7, 30, 91, 365};
    Field named = object_field(object, "period"), days = object_field(object, "period_days"),
          start = object_field(object, "period_start");
    if (named.json && rule->kind != REVISIT_PATTERN) {
        rule->period = (PeriodKind)field_choice(named, PERIOD_NAMES, PERIOD_YEAR);
        rule->period_days = usual_days[rule->period];
        if (days.json || start.json)
            field_error(days.json ? days : start,
                        "cannot go with period, which follows the calendar; leave one of them out");
        return;
    }
    rule->period_days =
        field_int(field_required(days, rule->kind == REVISIT_PATTERN
                                           ? "the length of the period in days"
                                           : "the length of the period in days, or else a period such as month"),
                  1, LONGEST_GAP_DAYS, LONGEST_GAP_DAYS);
    int offset = (field_date(start, horizon.start_date) - horizon.start_date) % rule->period_days;
    rule->has_period_start = start.json != NULL;
    rule->period_first = offset > 0 ? offset - rule->period_days : offset;
}

static void refuse_stray(Object *object, const char *key, bool belongs, const char *owners) {
    Field field = object_field(object, key);
    if (field.json && !belongs)
        field_error(field, "goes with %s, which is not given; leave %s out", owners, key);
}

RevisitRule location_rule_read(Object *object, Horizon horizon, Field seasons) {
    Field gap = object_field(object, "max_gap_days"), count = object_field(object, "visits_per_period");
    Field patterns = object_field(object, "patterns");
    bool has_gap = gap.json || !(count.json || patterns.json);
    RevisitRule rule = {.kind = !has_gap                     ? (count.json ? REVISIT_COUNT : REVISIT_PATTERN)
                                : count.json || seasons.json ? REVISIT_MIXED
                                                             : REVISIT_GAP,
                        .last_visit = -1,
                        .period = PERIOD_OF_DAYS,
                        .date_zero = horizon.start_date,
                        .season = seasons_read(seasons)};
    if (patterns.json && (gap.json || count.json))
        field_error(patterns, "is a second revisit rule; keep patterns, or else max_gap_days and visits_per_period");
    read_last_visit(object, horizon, &rule);
    if (has_gap) {
        field_required(gap, "the most days from one visit to the next, or visits_per_period, or patterns");
        rule.max_gap_days = field_int(gap, 1, LONGEST_GAP_DAYS, LONGEST_GAP_DAYS);
        if (rule.min_gap_days > rule.max_gap_days)
            field_error(object_field(object, "min_gap_days"), "is above max_gap_days (%d); lower it",
                        rule.max_gap_days);
    }
    if (count.json || rule.kind == REVISIT_PATTERN)
        read_period(object, horizon, &rule);
    if (count.json) {
        rule.visits_per_period =
            field_int(count, 0, rule.period_days + (rule.period != PERIOD_OF_DAYS && rule.period != PERIOD_WEEK), 1);
        rule.visits_done = field_int(object_field(object, "visits_done"), 0, LONGEST_GAP_DAYS, 0);
    } else if (rule.kind == REVISIT_PATTERN) {
        read_patterns(patterns, horizon, &rule);
    }
    refuse_stray(object, "visits_done", count.json, "visits_per_period");
    refuse_stray(object, "period", count.json, "visits_per_period");
    refuse_stray(object, "period_days", count.json || patterns.json, "visits_per_period or patterns");
    refuse_stray(object, "period_start", count.json || patterns.json, "visits_per_period or patterns");
    return rule;
}

RevisitRule request_rule_read(Object *object, Horizon horizon) {
    Field earliest_field = object_field(object, "earliest"), due_field = object_field(object, "due");
    int earliest = field_date(earliest_field, NO_DATE);
    int due = field_date(due_field, earliest != NO_DATE ? earliest : horizon.start_date);
    if (due < earliest)
        field_error(due_field, "is before earliest (%s); swap them", date_text(earliest).text);
    return (RevisitRule){.kind = REVISIT_ONCE,
                         .min_gap_days = 1,
                         .last_visit = -1,
                         .first_allowed = earliest != NO_DATE ? earliest - horizon.start_date : 0,
                         .due = due - horizon.start_date};
}

RevisitRule location_rule_dated(json_t *owed, const json_t *location) {
    g_auto(Errors) ignored = {0};
    Object object = object_open(field_root(owed, &ignored));
    return location_rule_read(&object, (Horizon){.is_known = true},
                              field_root(tree_get(tree_get(owed, "seasons") ? owed : location, "seasons"), &ignored));
}
