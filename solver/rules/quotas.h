/* What a count's periods lack within a horizon. */
#pragma once

#include "solver/model/revisit_rule.h"

/* `days` is the horizon, with or without its look-ahead. */
static inline int quota_lacks(const Quota *quota, const DaySet *visited, int days) {
    int owed = quota->end <= days ? quota->owed : quota->owed_by_cut;
    if (owed <= 0)
        return 0;
    int made = day_set_count(visited, quota->first, LESSER(quota->end, days));
    return GREATER(owed - made, 0);
}

/* The roster is judged where its horizon ends, so a look-ahead may not put off the share that is owed by then. */
static inline int quota_lacks_at_cut(const RevisitRule *rule, const Quota *quota, const DaySet *visited, int days) {
    if (quota->owed_by_cut <= 0 || days <= rule->cut)
        return 0;
    return quota_lacks(quota, visited, rule->cut);
}
