#include "api/items/rule_fields.h"

#include "api/items/field_types.h"
#include "api/items/labels.h"
#include "api/items/span_fields.h"
#include "api/json/tree.h"

const char *const PERIOD_NAMES[] = {"week", "month", "quarter", "year", "season", NULL};

static void read_patterns(const Reading *reading, const FieldRow *row, Field field, void *member) {
    AnyList list = list_start(reading, row, field, sizeof(PatternRecord), member);
    const RuleRecord *rule = (const RuleRecord *)((char *)member - row->offset);
    for (int i = 0; i < list.count; i++) {
        Field days = field_item(&field, i);
        PatternRecord *pattern = &rule->patterns.items[i];
        ARRAY_MAKE(reading->arena, *pattern, field_length(days, MOST_DAYS));
        for (int at = 0; at < pattern->count; at++)
            pattern->items[at] = field_int(field_item(&days, at), 1, rule_period_days(rule), 1);
    }
}

static void write_patterns(GString *out, const FieldRow *row, const void *member) {
    const RuleRecord *rule = (const RuleRecord *)((const char *)member - row->offset);
    put_open(out, row->key, '[');
    ARRAY_EACH (pattern, rule->patterns) {
        put_open(out, NULL, '[');
        ARRAY_EACH (day, *pattern)
            put_integer(out, NULL, *day);
        put_close(out, ']');
    }
    put_close(out, ']');
}

static const FieldType PATTERNS_FIELD = {"patterns", sizeof(AnyList), read_patterns, list_is_set, write_patterns};

static const FieldRow RULE_ROWS[] = {
    {"max_gap_days", &DAYS_FIELD, MEMBER(RuleRecord, max_gap_days), FEATURE_GAPS, .least = 1, .most = MOST_DAYS,
     .label = "Most days between visits", .term = "most days between visits",
     .headings = "maxgap maximumgap maxinterval maximuminterval gap interval revisit timewindow maxdays"},
    {"visits_per_period", &INTEGER_FIELD, MEMBER(RuleRecord, visits_per_period), FEATURE_COUNTS, .most = MOST_DAYS,
     .fallback = NOT_GIVEN, .is_dependent = true, .label = "Visits in a period", .term = "visits in a period"},
    {"patterns", &PATTERNS_FIELD, MEMBER(RuleRecord, patterns), FEATURE_PATTERNS, .most = MAX_PATTERNS,
     .if_empty = "give at least one list of days, such as [[1, 4], [2, 5]]", .is_dependent = true},
    {"min_gap_days", &DAYS_FIELD, MEMBER(RuleRecord, min_gap_days), FEATURE_BASIC, .least = 1, .most = MOST_DAYS,
     .fallback = 1, .label = "Fewest days between visits", .section = "What it needs",
     .term = "fewest days between visits", .headings = "mingap minimumgap mininterval minimuminterval"},
    {"last_visit", &DATE_FIELD, MEMBER(RuleRecord, last_visit), FEATURE_BASIC, .label = "Last visit",
     .headings =
         "lastvisit lastvisited lastvisitdate lastsampled lastsample lastsampledate datelastvisited dateoflastvisit"},
    {"visits_done", &INTEGER_FIELD, MEMBER(RuleRecord, visits_done), FEATURE_BASIC, .most = MOST_DAYS,
     .is_dependent = true, .headings = "visitsdone samplesdone samplestaken"},
    {"period", &CHOICE_FIELD, MEMBER(RuleRecord, period), FEATURE_BASIC, .fallback = PERIOD_OF_DAYS,
     .choices = PERIOD_NAMES, .is_dependent = true, .label = "The period is a"},
    {"period_days", &DAYS_FIELD, MEMBER(RuleRecord, period_days), FEATURE_BASIC, .least = 1, .most = MOST_DAYS,
     .is_dependent = true, .label = "Days in a period of its own", .section = "What it needs",
     .term = "days in a period"},
    {"period_start", &DATE_FIELD, MEMBER(RuleRecord, period_start), FEATURE_BASIC, .is_dependent = true},
};
const FieldTable RULE_FIELDS = {ROWS(RULE_ROWS)};

static const FieldRow SEASONS_ROWS[] = {
    {"seasons", &LIST_FIELD, MEMBER(RuleRecord, seasons), FEATURE_SEASONS, .most = PLACES_IN_A_YEAR,
     .table = &SEASON_FIELDS, .if_empty = "list at least one season, or leave seasons out for all the year",
     .label = "Seasons", .section = "When it can be visited", .noun = "season",
     .headings = "seasons season samplingseason bathingseason"},
};
const FieldTable SEASONS_FIELDS = {ROWS(SEASONS_ROWS)};

Seasons seasons_read(Arena *arena, Field field) {
    Seasons seasons;
    arena_keep_json(arena, field.json);
    LIST_FIELD.read(&(Reading){.arena = arena}, &SEASONS_ROWS[0], field, &seasons);
    return seasons;
}

int rule_period_days(const RuleRecord *rule) {
    static const int usual_days[] = {7, 30, 91, 365, 365};
    if (rule->period != PERIOD_OF_DAYS)
        return usual_days[rule->period];
    /* It is missing only after an error. */
    return rule->period_days > 0 ? rule->period_days : MOST_DAYS;
}

static void read_dependent(const Reading *reading, Object *object, const char *key, RuleRecord *rule) {
    FieldWalk walk = field_find(&RULE_FIELDS, key);
    field_read(reading, &walk, object, rule);
}

static void read_own_period(const Reading *reading, Object *object, const char *wanted, RuleRecord *rule) {
    field_required(object_field(object, "period_days"), wanted);
    read_dependent(reading, object, "period_days", rule);
    read_dependent(reading, object, "period_start", rule);
}

static void read_calendar_period(Object *object, RuleRecord *rule) {
    rule->period = (PeriodKind)field_choice(object_field(object, "period"), PERIOD_NAMES, PERIOD_YEAR);
    Field days = object_field(object, "period_days"), start = object_field(object, "period_start");
    if (days.json || start.json)
        field_error(days.json ? days : start,
                    "cannot go with period, which follows the calendar; leave one of them out");
}

static void read_count(const Reading *reading, Object *object, RuleRecord *rule) {
    if (object_field(object, "period").json)
        read_calendar_period(object, rule);
    else
        read_own_period(reading, object, "the length of the period in days, or else a period such as month", rule);
    int most = rule_period_days(rule);
    /* The longest month, quarter and year have a day more than the usual one. */
    if (rule->period != PERIOD_OF_DAYS && rule->period != PERIOD_WEEK)
        most++;
    rule->visits_per_period = field_int(object_field(object, "visits_per_period"), 0, most, 1);
    read_dependent(reading, object, "visits_done", rule);
}

static void refuse_stray(Object *object, const char *key, bool belongs, const char *owners) {
    Field field = object_field(object, key);
    if (field.json && !belongs)
        field_error(field, "goes with %s, which is not given; leave %s out", owners, key);
}

void rule_record_read(const Reading *reading, Object *object, RuleRecord *rule) {
    Field gap = object_field(object, "max_gap_days"), count = object_field(object, "visits_per_period");
    Field patterns = object_field(object, "patterns");
    if (patterns.json && (gap.json || count.json))
        field_error(patterns, "is a second revisit rule; keep patterns, or else max_gap_days and visits_per_period");
    /* One that has only a next rule starts on that rule's day. */
    bool has_next = tree_get(object->field.json, "next_rule") != NULL;
    if (has_next && patterns.json)
        field_error(patterns, "cannot go with next_rule; give a gap or a count, or leave next_rule out");
    if (!count.json && !patterns.json && !has_next)
        field_required(gap, "the most days from one visit to the next, or visits_per_period, or patterns");
    for (FieldWalk walk = {.table = &RULE_FIELDS}; field_walk_next(&walk);)
        if (!walk.row->is_dependent)
            field_read(reading, &walk, object, rule);
    if (rule->max_gap_days > 0 && rule->min_gap_days > rule->max_gap_days)
        field_error(object_field(object, "min_gap_days"), "is above max_gap_days (%d); lower it", rule->max_gap_days);
    if (count.json) {
        read_count(reading, object, rule);
    } else if (patterns.json && !gap.json) {
        read_own_period(reading, object, "the length of the period in days", rule);
        read_dependent(reading, object, "patterns", rule);
    }
    refuse_stray(object, "visits_done", count.json, "visits_per_period");
    refuse_stray(object, "period", count.json, "visits_per_period");
    refuse_stray(object, "period_days", count.json || patterns.json, "visits_per_period or patterns");
    refuse_stray(object, "period_start", count.json || patterns.json, "visits_per_period or patterns");
}

#define NEXT(member) MEMBER(NextRuleRecord, rule.member), FEATURE_BASIC, .is_dependent = true

static const FieldRow NEXT_RULE_ROWS[] = {
    {"effective_from", &DATE_FIELD, MEMBER(NextRuleRecord, effective_from), FEATURE_BASIC,
     .required = "the first day on which this rule holds"},
    {"max_gap_days", &DAYS_FIELD, NEXT(max_gap_days), .least = 1, .most = MOST_DAYS},
    {"min_gap_days", &DAYS_FIELD, NEXT(min_gap_days), .least = 1, .most = MOST_DAYS, .fallback = 1},
    {"visits_per_period", &INTEGER_FIELD, NEXT(visits_per_period), .most = MOST_DAYS, .fallback = NOT_GIVEN},
    {"period", &CHOICE_FIELD, NEXT(period), .fallback = PERIOD_OF_DAYS, .choices = PERIOD_NAMES},
    {"period_days", &DAYS_FIELD, NEXT(period_days), .least = 1, .most = MOST_DAYS},
    {"period_start", &DATE_FIELD, NEXT(period_start)},
    {"seasons", &LIST_FIELD, MEMBER(NextRuleRecord, rule.seasons), FEATURE_SEASONS, .most = PLACES_IN_A_YEAR,
     .table = &SEASON_FIELDS, .if_empty = "list at least one season, or leave seasons out for all the year"},
};

static void finish_next_rule(const Reading *reading, Object *object, void *record) {
    static const char *const refused[] = {"patterns", "last_visit", "visits_done"};
    for (int i = 0; i < COUNT_OF(refused); i++) {
        Field field = object_field(object, refused[i]);
        if (field.json)
            field_error(field, "has no place in a next rule; leave it out");
    }
    rule_record_read(reading, object, &((NextRuleRecord *)record)->rule);
}

const FieldTable NEXT_RULE_FIELDS = {ROWS(NEXT_RULE_ROWS), RECORD(NextRuleRecord), .finish = finish_next_rule};
