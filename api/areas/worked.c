#include "api/areas/worked.h"

#include "api/areas/legacy.h"
#include "solver/rules/loads.h"

bool worked_is_limited(const json_t *area) {
    const json_t *samplers = json_object_get(area, "samplers");
    for (size_t i = 0; i < json_array_size(samplers); i++)
        if (tree_get(json_array_get(samplers, i), "week_limit_s"))
            return true;
    return false;
}

void worked_roll(const json_t *area, json_t *sampler, Worked worked, int start_date, bool balances) {
    if (worked.since == NO_DATE)
        return;
    /* What the user counted belongs to the week in which the sampler was first planned. */
    Cost given_s = worked.since >= start_date - calendar_weekday(start_date) ? tree_int(sampler, "week_done_s", 0) : 0;
    if (tree_get(sampler, "week_limit_s"))
        json_object_set_new(sampler, "week_done_s", json_integer(MIN(given_s + worked.this_week_s, G_MAXINT)));
    int from = MAX(worked.since, start_date - RECENT_DAYS);
    if (balances && from < start_date)
        json_object_set_new(
            sampler, "recent",
            json_pack("{sIsI}", "total_s", (json_int_t)MIN(worked.recent_s, G_MAXINT), "available_s",
                      (json_int_t)MIN(tree_sampler_basis_s(area, sampler, (DaySpan){from, start_date - 1}), G_MAXINT)));
}
