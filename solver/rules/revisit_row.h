/* What each revisit rule has to answer. A rule is one file that fills in a RevisitRow, and revisit.c lists them. */
#pragma once

#include "solver/model/revisit_rule.h"

/* A stretch over which a site is behind its rule. */
typedef struct {
    Day from, to;   /* both inclusive */
    Day could_from; /* a visit from this day to `to` would have helped */
    int amount;
    bool is_in_days; /* the amount is days late, and not visits lacking */
} Lapse;

enum { MAX_LAPSES = 2 * MAX_DAYS };

/* What an insertion adds to the search's measure. */
typedef int32_t Price;
#define PRICE_NEVER INT32_MAX

/* Writes the price of each day from `first` to `last` at that day's index. */
typedef void PriceDays(void *context, Day first, Day last, Price *by_day);

typedef struct {
    const RevisitRule *rule;
    const DaySet *kept; /* visits that stay */
    int days;
    Cost shortfall_price;
    Price least_price;     /* no day costs less; if it is negative, a visit may pay that the rule does not need */
    PriceDays *price_days; /* days that cannot matter are not asked */
    void *context;
} CalendarQuery;

typedef struct {
    int count, shortfall;
    Day days[MAX_DAYS];
} CalendarChoice;

static inline void calendar_choice_clear(CalendarChoice *choice) {
    choice->count = 0;
    choice->shortfall = 0;
}

/* A site's record, which may be of any length. Its days count from the same day 0 as the rule's. */
typedef struct {
    Day since;       /* the first day that was planned for it, or NO_DAY */
    const Day *done; /* the days that count as visited, in order */
    int done_count;
    Day resumed;   /* when it last came back after a removal, or NO_DAY. It owes nothing for the time before */
    Day rested;    /* the last day that an earlier rule had out of season, or NO_DAY */
    Day joined;    /* when it was added to an area in use, or NO_DAY. That period owes only its share */
    Day recounted; /* when a dated change gave it this count, or NO_DAY. That period owes the share from then on */
} Past;

/* The visits of one period of a site's record. */
typedef struct {
    int owed, taken;
    int excused; /* of those that were owed and not taken, for a closure */
} PeriodAccount;

typedef struct {
    bool (*is_closed)(const void *context, Day day);
    const void *context;
} Closures;

typedef struct {
    Lapse *items;
    int count, capacity;
} Lapses;

/* The state with which a rule enters a later plan. Dates that default to the start of the horizon would move with it,
 * and a visit would be put off for ever; so they are fixed at the first day that was planned for the site. */
typedef struct {
    Day last_visit, period_start; /* each may be NO_DAY */
    int visits_done;
    bool is_pattern_lost[MAX_PATTERNS]; /* the period so far has gone by another */
} Carried;

/* revisit.h says what each of these does. */
typedef struct {
    int (*lapses)(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses);
    int (*usual_visits)(const RevisitRule *rule, int days);
    int (*visits_lacking)(const RevisitRule *rule, const DaySet *kept, int days);
    void (*choose)(const CalendarQuery *query, CalendarChoice *choice);
    bool (*was_overdue)(const RevisitRule *rule, Lapse lapse);
    /* NULL for a request, which has no record, and for a changing rule, which only a plan has. */
    void (*judge)(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses);
    Day (*due_after)(const RevisitRule *rule, const Past *past, Day today);
    void (*roll)(const RevisitRule *rule, const Past *past, Day start, Carried *carried);
    /* NULL for a rule that has no periods. */
    PeriodAccount (*account)(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures);
} RevisitRow;

extern const RevisitRow GAP_RULE, COUNT_RULE, PATTERN_RULE, ONCE_RULE, MIXED_RULE, CHANGING_RULE;

static inline void lapses_add(Lapses *lapses, Lapse lapse) {
    RESERVE(lapses->items, lapses->capacity, lapses->count + 1);
    lapses->items[lapses->count++] = lapse;
}

static inline int lapses_sum(const Lapse *lapses, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++)
        sum += lapses[i].amount;
    return sum;
}

/* How many visits were done before that day. */
static inline int past_count_before(const Past *past, Day day) {
    int low = 0, high = past->done_count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (past->done[middle] < day)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static inline bool past_has_visit(const Past *past, Day day) {
    return past_count_before(past, day) < past_count_before(past, day + 1);
}
