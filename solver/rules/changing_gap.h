/* The gaps of a rule that gives way to another. */
#pragma once

#include "solver/model/revisit_rule.h"

/* The first day that is late after a visit on `latest`, unless it has one itself; MAX_DAYS or more if none is. */
static inline Day changing_due(const RevisitRule *rule, Day latest) {
    Day by_first = GREATER(latest + rule->max_gap_days, 0);
    if (rule->max_gap_days > 0 && by_first < rule->next_from)
        return by_first;
    if (rule->next->max_gap_days == 0)
        return MAX_DAYS;
    return GREATER(latest + rule->next->max_gap_days, rule->next_from);
}
