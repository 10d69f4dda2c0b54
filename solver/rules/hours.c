#include "solver/rules/hours.h"

static Windows opening_on(const Problem *problem, const Place *place, const HoursQuery *query, Day day) {
    static const Hours whole_day = {0, SECONDS_PER_DAY}, any_time = {0, INT32_MAX};
    if (!query->ignores_closures && place_is_shut(place, day))
        return (Windows){NULL, 0};
    if (place->hours_count > 0)
        return place_hours(place, calendar_weekday(problem->start_date + day));
    return (Windows){query->is_own_date_alone ? &any_time : &whole_day, 1};
}

Windows hours_around(const Problem *problem, const Place *place, HoursQuery query, Hours *room) {
    Cost finishing_s = place->finishes_in_hours && place->hours_count > 0 ? query.service_s : 0, open_until = -1;
    int count = 0, reach = !query.is_own_date_alone;
    for (int later = -reach; later <= reach; later++) {
        Windows windows = opening_on(problem, place, &query, query.day + later);
        for (int i = 0; i < windows.count; i++) {
            Cost opens = windows.items[i].opens_s + (Cost)later * SECONDS_PER_DAY,
                 closes = windows.items[i].closes_s + (Cost)later * SECONDS_PER_DAY;
            if (later > 0 && opens >= query.day_end_s && opens > open_until)
                break;
            open_until = GREATER(open_until, closes);
            closes -= finishing_s;
            if (closes < GREATER(opens, 0))
                continue;
            if (count > 0 && opens <= room[count - 1].closes_s)
                room[count - 1].closes_s = (Seconds)GREATER(room[count - 1].closes_s, closes);
            else
                room[count++] = (Hours){(Seconds)opens, (Seconds)closes};
        }
    }
    return (Windows){room, count};
}
