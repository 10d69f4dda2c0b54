/* A site's revisit rule as data, and the limits that are hard under every rule. solver/rules/revisit.h has its meaning.
 */
#pragma once

#include <stdlib.h>

#include "solver/base/calendar.h"
#include "solver/base/day_set.h"

/* A mixed rule is a gap with a count, with seasons, or with both. A changing one gives way to another on some day. */
typedef enum { REVISIT_GAP, REVISIT_COUNT, REVISIT_PATTERN, REVISIT_ONCE, REVISIT_MIXED, REVISIT_CHANGING } RevisitKind;
typedef enum { PERIOD_WEEK, PERIOD_MONTH, PERIOD_QUARTER, PERIOD_YEAR, PERIOD_SEASON, PERIOD_OF_DAYS } PeriodKind;

enum { MAX_PATTERNS = 400 };

/* What one period owes within the horizon and any look-ahead, beyond the visits already done. */
typedef struct {
    Day first, end;
    int owed;
    int owed_by_cut; /* before the horizon's own end, if that lies inside it */
} Quota;

typedef struct {
    int *offsets, count; /* from the start of each period */
    DaySet days;         /* of the horizon */
} Pattern;

typedef struct RevisitRule {
    RevisitKind kind;
    int min_gap_days;
    bool has_last_visit;
    Day last_visit;    /* -1 unless the user gave one */
    Day first_allowed; /* by the least gap after a given last visit, or a request's earliest date; may be negative */

    int max_gap_days; /* gap */
    bool wraps;       /* gap: the horizon is a cycle, so its last visit comes before its first */

    PeriodKind period;
    int period_days;  /* count and pattern; about so many for a period of the calendar */
    Day period_first; /* the start of the period that holds day 0 */
    bool has_period_start;
    int visits_per_period, visits_done; /* count */

    Pattern *patterns;
    int pattern_count;

    Day due; /* once */

    int date_zero;  /* the date of day 0 */
    DaySet *season; /* by calendar_place; NULL for all the year */

    /* Changing: the members above hold before `next_from`, and those of `next` from then on. Neither has patterns. */
    struct RevisitRule *next;
    Day next_from;
    bool keeps_count; /* the two count alike, so that the change cuts no period */

    /* revisit_prepare works out the rest. */
    Day cut; /* where the horizon ends, if the plan looks past that; otherwise 0 */
    Quota *quotas;
    int quota_count;
    DaySet *off_season; /* by day; NULL for all the year */
    Day gap_from;       /* the last visit, or a later day out of season */
    int season_days;    /* in a year */
} RevisitRule;

static inline void revisit_rule_release(RevisitRule *rule) {
    for (int i = 0; i < rule->pattern_count; i++)
        free(rule->patterns[i].offsets);
    free(rule->patterns);
    free(rule->season);
    free(rule->quotas);
    free(rule->off_season);
    if (rule->next)
        free(rule->next->season);
    free(rule->next);
}

/* The rule whose gaps and seasons hold on that day. */
static inline const RevisitRule *revisit_rule_on(const RevisitRule *rule, Day day) {
    return rule->next && day >= rule->next_from ? rule->next : rule;
}

static inline bool revisit_in_season(const RevisitRule *rule, Day day) {
    rule = revisit_rule_on(rule, day);
    return !rule->season || day_set_has(rule->season, calendar_place(rule->date_zero + day));
}

/* Gap and once: the first day of the horizon that may have the visit after `latest`, and the last that is in time. */
static inline Day revisit_next_allowed(const RevisitRule *rule, Day latest) {
    return latest >= 0 ? latest + rule->min_gap_days : GREATER(rule->first_allowed, 0);
}

static inline Day revisit_next_due(const RevisitRule *rule, Day latest) {
    Day due = rule->kind != REVISIT_ONCE ? latest + rule->max_gap_days : latest >= 0 ? MAX_DAYS : rule->due;
    return GREATER(due, 0);
}

/* Two visits keep the least gap that holds on the day of the later. */
static inline bool revisit_are_apart(const RevisitRule *rule, Day earlier, Day later) {
    return later - earlier >= revisit_rule_on(rule, later)->min_gap_days;
}

static inline bool revisit_change_allows(const RevisitRule *rule, const DaySet *visited, Day day) {
    Day earlier = day_set_previous(visited, day, rule->has_last_visit ? rule->last_visit : NO_DAY);
    if (earlier != NO_DAY && !revisit_are_apart(rule, earlier, day))
        return false;
    Day later = day_set_next(visited, day - 1, MAX_DAYS);
    return later == MAX_DAYS || revisit_are_apart(rule, day, later);
}

/* Whether the hard rules allow one more visit on that day. */
static inline bool revisit_allows(const RevisitRule *rule, const DaySet *visited, Day day) {
    if (rule->next)
        return revisit_change_allows(rule, visited, day);
    int apart = rule->kind == REVISIT_ONCE ? MAX_DAYS : rule->min_gap_days;
    Day end = LESSER(day + apart, MAX_DAYS);
    return day >= rule->first_allowed && day_set_next(visited, day - apart, end) == end;
}
