/* The checker's reading of the revisit rules. It goes day by day, where the methods take short cuts. */
#pragma once

#include "solver/model/revisit_rule.h"

/* Whether a visit on that day keeps the least gap, or a request's one visit and earliest date. */
bool check_revisit_allows(const RevisitRule *rule, const DaySet *visited, Day day, int days);
int check_revisit_shortfall(const RevisitRule *rule, const DaySet *visited, int days);
