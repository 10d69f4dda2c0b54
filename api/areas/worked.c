#include "api/areas/worked.h"

#include "api/problem/calendar_reader.h"
#include "api/problem/sampler_reader.h"
#include "solver/rules/loads.h"

bool worked_is_limited(const json_t *area) {
    const json_t *samplers = json_object_get(area, "samplers");
    for (size_t i = 0; i < json_array_size(samplers); i++)
        if (tree_get(json_array_get(samplers, i), "week_limit_s"))
            return true;
    return false;
}

static Cost available_s(const json_t *area, json_t *sampler, Horizon horizon) {
    g_auto(Errors) ignored = {0};
    bool *closed = dates_read(field_root(tree_get(area, "closed_dates"), &ignored), horizon);
    Object object = object_open(field_root(sampler, &ignored));
    Sampler person = sampler_read(&object, horizon, closed);
    person.week_done_s = person.recent_available_s = 0;
    Cost basis = loads_basis_s(
        &(Problem){.start_date = horizon.start_date, .days = horizon.days, .sampler_count = 1, .samplers = &person}, 0);
    free(person.away);
    free(person.shifts);
    free(closed);
    return basis;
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
                      (json_int_t)MIN(available_s(area, sampler, (Horizon){from, start_date - from, true}), G_MAXINT)));
}
