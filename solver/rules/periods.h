/* What the rules that count by periods share, over a location's record. */
#pragma once

#include "solver/rules/revisit_row.h"

/* The first day of the period that holds `day`. Unless the rule says otherwise, periods start on `since`. */
Day period_holding(const RevisitRule *rule, Day since, Day day);

/* How many visits the period that starts on `first` lacks. The past's `since` is known. */
typedef int PeriodLacks(const RevisitRule *rule, const Past *past, Day first);

/* As revisit_judge and revisit_due_after. */
void periods_judge(const RevisitRule *rule, const Past *past, DaySpan span, PeriodLacks *lacks, Lapses *lapses);
Day periods_due_after(const RevisitRule *rule, const Past *past, Day today, PeriodLacks *lacks);
