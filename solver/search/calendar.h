/* Chooses the days on which one site is visited, and so how many visits it gets. */
#pragma once

#include "solver/revisit.h"
#include "solver/search/scan.h"

typedef struct {
    const RevisitRule *rule;
    const DaySet *kept; /* visits that stay */
    int days;
    Cost shortfall_price;
    Price least_price; /* no day costs less; if it is negative, a visit may pay that the rule does not need */
    /* Writes the price of each day from `first` to `last` at that day's index. Days that cannot matter are not asked.
     */
    void (*price_days)(void *context, Day first, Day last, Price *by_day);
    void *context;
} CalendarQuery;

typedef struct {
    int count, shortfall;
    Day days[MAX_DAYS];
} CalendarChoice;

/* Finds the cheapest visits to add. Lateness is priced, so it cannot fail. */
void calendar_choose(const CalendarQuery *query, CalendarChoice *choice);
/* At least how many visits must be added for no shortfall. */
int calendar_visits_lacking(const RevisitRule *rule, const DaySet *kept, int days);

/* The cases of calendar_choose that have a file of their own. */
void calendar_choose_by_gap(const CalendarQuery *query, CalendarChoice *choice);
void calendar_choose_by_count(const CalendarQuery *query, CalendarChoice *choice);
