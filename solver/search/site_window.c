#include "solver/search/site_window.h"

#include <assert.h>

#include "solver/model/travel.h"
#include "solver/rules/hours.h"

/* A duty's turn comes after the time on site, and may come before or after each of the others. */
static Cost other_duties_s(const Problem *problem, Node node) {
    const Site *site = &problem->sites[node];
    Cost sum = 0;
    for (Node other = site->leader; other < site->leader + site->duty_count; other++)
        if (other != node)
            sum += problem->places[other].service_s;
    return LESSER(sum, MAX_LEG_S);
}

static Seconds to_nearest_laboratory_s(const Problem *problem, Node node) {
    Seconds least = problem->laboratory_count > 0 ? NO_ROAD : 0;
    for (int i = 0; i < problem->laboratory_count; i++) {
        Seconds leg = travel_seconds(problem, node, problem_laboratory(problem, i));
        least = LESSER(least, leg);
    }
    return least;
}

static void span_hours(SiteWindow *window, Windows hours, Cost on_site_s, Cost others_s) {
    window->closes_s = -1;
    for (int i = 0; i < hours.count; i++) {
        Cost opens_s = hours.items[i].opens_s + on_site_s;
        if (i == 0) {
            window->opens_s = opens_s;
        } else if (opens_s - window->closes_s > window->pause_to_s - window->pause_from_s) {
            window->pause_from_s = (Seconds)window->closes_s;
            window->pause_to_s = (Seconds)opens_s;
        }
        window->closes_s = hours.items[i].closes_s + on_site_s + others_s;
    }
}

SiteWindow site_window(const Problem *problem, Node node, Day day, bool is_night) {
    assert(node < problem->site_count);
    const Place *place = &problem->places[node];
    const Site *site = &problem->sites[node];
    Cost others_s = other_duties_s(problem, node);
    SiteWindow window = {.closes_s = NO_TOUR_LIMIT,
                         .service_s = place->service_s,
                         .to_laboratory_s = to_nearest_laboratory_s(problem, node),
                         .holding_s = site->holding_s > 0 ? site->holding_s + others_s : NO_TOUR_LIMIT};
    if (place->hours_count > 0) {
        Hours room[WINDOWS_ROOM];
        HoursQuery query = {.day = day,
                            .service_s = site->on_site_s + place->service_s,
                            .day_end_s = is_night ? 2 * SECONDS_PER_DAY : 0,
                            .ignores_closures = true};
        span_hours(&window, hours_around(problem, place, query, room), site->on_site_s, others_s);
    }
    return window;
}
