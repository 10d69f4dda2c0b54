#include "records/items.h"

const char *const ITEM_LISTS[] = {"samplers", "locations", "laboratories", "requests", NULL};

ShiftRecord sampler_shift_on(const SamplerRecord *sampler, int weekday) {
    g_assert(weekday >= 0 && weekday < 7);
    const WeekdayShift *own = &sampler->by_weekday.days[weekday];
    ShiftRecord shift = sampler->shift;
    if (!own->is_given)
        return shift;
    if (own->shift.earliest_start_s != NOT_GIVEN)
        shift.earliest_start_s = own->shift.earliest_start_s;
    if (own->shift.latest_end_s != NOT_GIVEN)
        shift.latest_end_s = own->shift.latest_end_s;
    if (own->shift.tour_limit_s != NOT_GIVEN)
        shift.tour_limit_s = own->shift.tour_limit_s;
    return shift;
}

const DutyRecord *location_duty(const LocationRecord *location, const char *id) {
    ARRAY_EACH (duty, location->duties)
        if (id && g_strcmp0(duty->identity.id, id) == 0)
            return duty;
    return NULL;
}

ItemKind item_kind_named(const char *list) {
    ItemKind kind = 0;
    while (kind < ITEM_KIND_COUNT && !g_str_equal(ITEM_LISTS[kind], list))
        kind++;
    g_assert(kind < ITEM_KIND_COUNT);
    return kind;
}

bool sampler_works_on(const SamplerRecord *sampler, Dates closed_dates, int date) {
    return !days_off_hold(&sampler->away, date) && !dates_hold(closed_dates, date);
}
