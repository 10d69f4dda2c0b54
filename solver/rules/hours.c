#include "solver/rules/hours.h"

#include <assert.h>

static Windows opening_on(const Problem *problem, const Place *place, const HoursQuery *query, Day day) {
    static const Hours whole_day = {0, SECONDS_PER_DAY}, any_time = {0, INT32_MAX};
    if (!query->ignores_closures && place_is_shut(place, day))
        return (Windows){NULL, 0};
    if (place->hours_count > 0)
        return place_hours(place, calendar_weekday(problem->start_date + day));
    return (Windows){query->is_own_date_alone ? &any_time : &whole_day, 1};
}

/* Joins it to the last window if they overlap. Returns how many there then are. */
static int add_window(Hours *room, int count, Cost opens_s, Cost closes_s) {
    if (closes_s < GREATER(opens_s, 0))
        return count;
    if (count > 0 && opens_s <= room[count - 1].closes_s) {
        room[count - 1].closes_s = (Seconds)GREATER(room[count - 1].closes_s, closes_s);
        return count;
    }
    assert(count < WINDOWS_ROOM);
    room[count] = (Hours){(Seconds)opens_s, (Seconds)closes_s};
    return count + 1;
}

Windows hours_around(const Problem *problem, const Place *place, HoursQuery query, Hours *room) {
    Cost finishing_s = place->finishes_in_hours && place->hours_count > 0 ? query.service_s : 0;
    Cost open_until = -1;
    int reach = query.is_own_date_alone ? 0 : 1;
    int count = 0;
    for (int days_later = -reach; days_later <= reach; days_later++) {
        Windows windows = opening_on(problem, place, &query, query.day + days_later);
        Cost midnight = (Cost)days_later * SECONDS_PER_DAY;
        for (int i = 0; i < windows.count; i++) {
            Cost opens_s = midnight + windows.items[i].opens_s;
            Cost closes_s = midnight + windows.items[i].closes_s;
            if (days_later > 0 && opens_s >= query.day_end_s && opens_s > open_until)
                break;
            open_until = GREATER(open_until, closes_s);
            count = add_window(room, count, opens_s, closes_s - finishing_s);
        }
    }
    return (Windows){room, count};
}
