/* What the rules that count by periods share. */
#pragma once

#include "solver/rules/revisit_row.h"

/* The period that holds `day`. Periods of so many days start on `since`, unless the rule says otherwise. */
DaySpan period_holding(const RevisitRule *rule, Day since, Day day);
/* The visits that a part of a period owes: its share of the period's days in season, rounded down. */
int period_share(const RevisitRule *rule, DaySpan period, DaySpan part);

/* How many visits a period of a location's record lacks. The past's `since` is known. */
typedef int PeriodLacks(const RevisitRule *rule, const Past *past, DaySpan period);
/* As revisit_judge and revisit_due_after. */
void periods_judge(const RevisitRule *rule, const Past *past, DaySpan span, PeriodLacks *lacks, Lapses *lapses);
Day periods_due_after(const RevisitRule *rule, const Past *past, Day today, PeriodLacks *lacks);
