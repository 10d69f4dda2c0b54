#include "api/problem/rule_builder.h"

#include "api/items/rule_fields.h"

enum { DAYS_IN_A_USUAL_YEAR = 365 };

DaySet *season_build(Seasons seasons) {
    if (seasons.count == 0)
        return NULL;
    DaySet *places = NEW_ARRAY(DaySet, 1);
    ARRAY_EACH (season, seasons) {
        day_set_add(places, season->to);
        for (int place = season->from; place != season->to; place = (place + 1) % PLACES_IN_A_YEAR)
            day_set_add(places, place);
    }
    return places;
}

int seasons_longest(const DaySet *season) {
    enum { TWO_YEARS = 730 };
    int longest = 0;
    for (int date = 0, run = 0; date < TWO_YEARS; date++) {
        run = day_set_has(season, calendar_place(date)) ? run + 1 : 0;
        longest = MAX(longest, run);
    }
    return longest < TWO_YEARS ? longest : G_MAXINT;
}

int seasons_in_a_year(const DaySet *season) {
    int openings = 0;
    for (int date = 1; season && date <= DAYS_IN_A_USUAL_YEAR; date++)
        if (day_set_has(season, calendar_place(date)) && !day_set_has(season, calendar_place(date - 1)))
            openings++;
    return openings;
}

bool seasons_pass_new_year(const DaySet *season) {
    return season && day_set_has(season, 0) && day_set_has(season, PLACES_IN_A_YEAR - 1) &&
           seasons_in_a_year(season) > 0;
}

static RevisitKind kind_of(const RuleRecord *record, Seasons seasons) {
    bool has_count = record->visits_per_period != NOT_GIVEN;
    if (record->max_gap_days > 0)
        return has_count || seasons.count > 0 ? REVISIT_MIXED : REVISIT_GAP;
    return has_count ? REVISIT_COUNT : REVISIT_PATTERN;
}

static void build_period(const RuleRecord *record, Horizon horizon, RevisitRule *rule) {
    rule->period = record->period;
    rule->period_days = rule_period_days(record);
    if (record->period == PERIOD_SEASON) {
        int openings = seasons_in_a_year(rule->season);
        /* With none it is an error, which the location's builder lists. */
        if (openings == 0)
            rule->period = PERIOD_YEAR;
        else
            rule->period_days /= openings;
    }
    if (record->period != PERIOD_OF_DAYS || record->period_start == NO_DATE)
        return;
    int offset = (record->period_start - horizon.start_date) % rule->period_days;
    rule->has_period_start = true;
    rule->period_first = offset > 0 ? offset - rule->period_days : offset;
}

static void build_patterns(const RuleRecord *record, Horizon horizon, RevisitRule *rule) {
    rule->pattern_count = record->patterns.count;
    rule->patterns = NEW_ARRAY(Pattern, rule->pattern_count);
    for (int i = 0; i < rule->pattern_count; i++) {
        const PatternRecord *days = &record->patterns.items[i];
        Pattern *pattern = &rule->patterns[i];
        pattern->count = days->count;
        pattern->offsets = NEW_ARRAY(int, pattern->count);
        for (int at = 0; at < pattern->count; at++) {
            pattern->offsets[at] = days->items[at] - 1;
            for (Day day = rule->period_first + pattern->offsets[at]; day < horizon.days; day += rule->period_days)
                if (day >= 0)
                    day_set_add(&pattern->days, day);
        }
    }
}

static RevisitRule build_rule(const RuleRecord *record, Seasons seasons, Horizon horizon) {
    RevisitRule rule = {.kind = kind_of(record, seasons),
                        .min_gap_days = record->min_gap_days,
                        .max_gap_days = record->max_gap_days,
                        .last_visit = -1,
                        .period = PERIOD_OF_DAYS,
                        .date_zero = horizon.start_date,
                        .season = season_build(seasons)};
    if (record->last_visit != NO_DATE && horizon.is_known) {
        rule.has_last_visit = true;
        rule.last_visit = record->last_visit - horizon.start_date;
        rule.first_allowed = rule.last_visit + rule.min_gap_days;
    }
    if (record->visits_per_period != NOT_GIVEN) {
        build_period(record, horizon, &rule);
        rule.visits_per_period = record->visits_per_period;
        rule.visits_done = record->visits_done;
    } else if (rule.kind == REVISIT_PATTERN) {
        build_period(record, horizon, &rule);
        build_patterns(record, horizon, &rule);
    }
    return rule;
}

RevisitRule rule_build(const LocationRecord *location, const DutyRecord *duty, Horizon horizon) {
    const RuleRecord *record = duty ? &duty->rule : &location->rule;
    return build_rule(record, record->seasons.count > 0 ? record->seasons : location->rule.seasons, horizon);
}

static bool have_same_seasons(const RevisitRule *a, const RevisitRule *b) {
    if (!a->season || !b->season)
        return a->season == b->season;
    return memcmp(a->season, b->season, sizeof(DaySet)) == 0;
}

static bool count_alike(const RevisitRule *a, const RevisitRule *b) {
    return a->visits_per_period == b->visits_per_period && a->period == b->period && a->period_days == b->period_days &&
           a->period_first == b->period_first && have_same_seasons(a, b);
}

void rule_add_next(RevisitRule *rule, const NextRuleRecord *next, Horizon horizon) {
    g_assert(next->effective_from > horizon.start_date && rule->pattern_count == 0);
    /* With no rule of its own, it is out of season until the next. */
    if (rule->kind == REVISIT_PATTERN) {
        free(rule->season);
        rule->season = NEW_ARRAY(DaySet, 1);
    }
    rule->kind = REVISIT_CHANGING;
    rule->next_from = next->effective_from - horizon.start_date;
    rule->next = NEW_ARRAY(RevisitRule, 1);
    *rule->next = build_rule(&next->rule, next->rule.seasons, horizon);
    rule->keeps_count = count_alike(rule, rule->next);
    if (rule->has_last_visit)
        rule->first_allowed = rule->last_visit + MIN(rule->min_gap_days, rule->next->min_gap_days);
}

RevisitRule rule_build_dated(const LocationRecord *location, const DutyRecord *duty) {
    return rule_build(location, duty, (Horizon){.is_known = true});
}

RevisitRule request_rule_build(const RequestRecord *request, Horizon horizon) {
    int earliest = request->earliest != NO_DATE ? request->earliest : horizon.start_date;
    int due = request->due != NO_DATE ? request->due : earliest;
    return (RevisitRule){.kind = REVISIT_ONCE,
                         .min_gap_days = 1,
                         .last_visit = -1,
                         .first_allowed = earliest - horizon.start_date,
                         .due = due - horizon.start_date};
}
