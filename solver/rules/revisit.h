/* What a site's revisit rule asks of its visit days. The methods, shortfalls, compliance and rolling all ask here. Only
 * the checker has a reading of its own. */
#pragma once

#include "solver/model/problem.h"
#include "solver/rules/revisit_row.h"

/* Call once, before any question about that horizon. Those may then be asked with or without its look-ahead. */
void revisit_prepare(RevisitRule *rule, int days, int lookahead_days);
/* Whether its visits can change their days only all together. */
bool revisit_moves_as_whole(const RevisitRule *rule);

/* Within a horizon of `days`. */

/* Writes the lapses (at most MAX_LAPSES) and returns how many. Their amounts add up to the shortfall. */
int revisit_lapses(const RevisitRule *rule, const DaySet *visited, int days, Lapse *lapses);
/* Unweighted. */
int revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days);
/* Whether the lapse could not have been avoided from day 0 on. */
bool revisit_was_overdue(const RevisitRule *rule, Lapse lapse);
/* About how many visits the rule takes; at least one. */
int revisit_usual_visits(const RevisitRule *rule, int days);
/* About how many visits a roster will have. */
double problem_usual_visits(const Problem *problem);
/* At least how many visits must be added for no shortfall. */
int revisit_visits_lacking(const RevisitRule *rule, const DaySet *kept, int days);
/* Finds the cheapest visits to add. Lateness is priced, so it cannot fail. */
void revisit_choose(const CalendarQuery *query, CalendarChoice *choice);
/* The least shortfall with visits only on the days that are priced 0, and not PRICE_NEVER. */
int revisit_least_shortfall(const RevisitRule *rule, int days, PriceDays *price_days, void *context);

/* Over a location's record. */

/* Adds the lapses within the span, those of a gap in order. A period belongs to the span if it ends there. */
void revisit_judge(const RevisitRule *rule, const Past *past, DaySpan span, Lapses *lapses);
/* Whether it counts by periods, as a count and a pattern do. */
bool revisit_has_periods(const RevisitRule *rule);
/* For one of those periods. The past's `since` is known. */
PeriodAccount revisit_account(const RevisitRule *rule, const Past *past, DaySpan period, Closures closures);
/* The last day that is in time for the next visit, or NO_DAY. */
Day revisit_due_after(const RevisitRule *rule, const Past *past, Day today);
/* The first day whose visits revisit_roll needs, beside the latest. */
Day revisit_recalls_from(const RevisitRule *rule, Day start);
/* For a plan that starts on `start`. The past holds only earlier days. */
Carried revisit_roll(const RevisitRule *rule, const Past *past, Day start);
