#include "solver/check/stops.h"

#include <inttypes.h>
#include <math.h>

#include "solver/check/revisits.h"
#include "solver/model/travel.h"

/* The visit that was planned, and one more. */
enum { MOST_TRIES_IN_A_DAY = 2 };

Cost check_drive_to(Walk *walk, Node node) {
    Seconds leg = travel_by_definition(walk->problem, walk->here, node);
    walk->here = node;
    if (leg == NO_ROAD) {
        REQUIRE(walk, !walk->found.is_planned, "no_road", "there is no road for the leg that ends here");
        return walk->now;
    }
    Cost slowed_s = (Cost)floor(leg * walk->day.shift.travel_factor + 0.5);
    walk->found.travel_s += slowed_s;
    return walk->now + slowed_s;
}

static void check_duty(Walk *walk, Node node) {
    const Problem *problem = walk->problem;
    const RevisitRule *rule = &problem->sites[node].rule;
    Day day = walk->tour->day;
    DaySet *visited = &walk->verdict->visited[node];
    REQUIRE(walk, revisit_in_season(rule, day), "out_of_season", "the visit is outside its seasons");
    REQUIRE(walk, problem_is_qualified(problem, walk->tour->sampler, node), "not_qualified",
            "the sampler lacks one of its skills, or is not one of its samplers");
    REQUIRE(walk, !day_set_has(visited, day), "visited_twice", "the location is visited twice on this day");
    REQUIRE(walk, !day_set_has(&walk->moved_from[node], day), "instead_of",
            "a pin moves this visit to another day, so this day may not have it");
    if (problem->present && day == 0)
        REQUIRE(walk, problem->present->misses[node] < MOST_TRIES_IN_A_DAY, "missed_today",
                "the visit has been missed twice on this day, and is not to be tried again");
    bool is_allowed = check_revisit_allows(rule, visited, day, problem->days);
    if (rule->kind == REVISIT_ONCE)
        REQUIRE(walk, is_allowed, "request", "the request is visited twice, or before its earliest date");
    else
        REQUIRE(walk, is_allowed, "min_gap", "the visit is less than min_gap_days (%d) from another",
                revisit_rule_on(rule, day)->min_gap_days);
    day_set_add(visited, day);
}

static void check_visit(Walk *walk, const Stop *stop) {
    REQUIRE(walk, stop->duties != 0, "duties", "the stop must list some of its location's duties, each once");
    for (DutySet left = stop->duties; left;)
        check_duty(walk, stop->node + duty_set_take(&left));
    cargo_add(&walk->cargo, walk->problem, stop, stop->duties);
    walk->found.visits++;
    walk->new_visits++;
}

static void check_laboratory(Walk *walk, const Stop *stop) {
    Node own = walk->sampler->laboratory;
    REQUIRE(walk, own == NO_NODE || own == stop->node, "wrong_laboratory", "the sampler uses another laboratory");
    REQUIRE(walk, stop->start_s <= walk->cargo.stale_at || !walk->found.is_planned, "holding_time",
            "start_s is %" PRId64 ", but a sample's holding_s runs out at %" PRId64, stop->start_s,
            walk->cargo.stale_at);
    walk->laboratories++;
}

static bool is_in_time_for_break(const Walk *walk, Cost start_s) {
    const Sampler *sampler = walk->sampler;
    if (sampler->has_break_window)
        return start_s >= sampler->break_window.opens_s && start_s <= sampler->break_window.closes_s;
    return start_s - walk->left_s <= walk->day.break_after_s;
}

static void check_break(Walk *walk, const Stop *stop) {
    REQUIRE(walk, stop->start_s >= walk->now && stop->end_s >= stop->start_s, "too_early",
            "the break starts before the stop before it ends, or ends before it starts");
    if (is_in_time_for_break(walk, stop->start_s) && stop->end_s - stop->start_s >= walk->sampler->break_s)
        walk->has_rested = true;
    walk->now = stop->end_s;
}

static Cost service_of(const Problem *problem, const Stop *stop) {
    Cost service_s = stop->kind == STOP_LABORATORY ? 0 : problem->sites[stop->node].on_site_s;
    for (DutySet left = stop->duties; left;)
        service_s += problem->places[stop->node + duty_set_take(&left)].service_s;
    return service_s;
}

/* Such a tour is no real day, and is judged by its own date alone. */
static bool lasts_over_a_day(const Walk *walk) {
    return walk->tour->duration_s > SECONDS_PER_DAY;
}

/* Whether the stop lies in the hours of the day that is so many after the tour's own. */
static bool fits_hours_of(const Walk *walk, const Stop *stop, int days_later) {
    const Place *place = &walk->problem->places[stop->node];
    Cost midnight = (Cost)days_later * SECONDS_PER_DAY;
    Cost start_s = stop->start_s - midnight;
    if (place->hours_count == 0)
        return lasts_over_a_day(walk) || (start_s >= 0 && (start_s <= SECONDS_PER_DAY || !place->shut));
    Cost last_s = place->finishes_in_hours ? stop->end_s - midnight : start_s;
    Windows windows = place_hours(place, calendar_weekday(walk->problem->start_date + walk->tour->day + days_later));
    for (int i = 0; i < windows.count; i++)
        if (start_s >= windows.items[i].opens_s && last_s <= windows.items[i].closes_s)
            return true;
    return false;
}

/* Hours may run on from the day before, and a stop after midnight meets those of the day after. */
static void check_hours(Walk *walk, const Stop *stop) {
    bool is_in_hours = false, is_open = false;
    int reach = lasts_over_a_day(walk) ? 0 : 1;
    for (int later = -reach; later <= reach; later++) {
        if (!fits_hours_of(walk, stop, later))
            continue;
        is_in_hours = true;
        if (!place_is_shut(&walk->problem->places[stop->node], walk->tour->day + later))
            is_open = true;
    }
    REQUIRE(walk, is_in_hours, "hours", "service starts or ends outside the place's hours");
    REQUIRE(walk, is_open || !is_in_hours, "closed", "the location is closed on this day");
}

void check_stop(Walk *walk, const Stop *stop) {
    if (stop->kind == STOP_BREAK) {
        check_break(walk, stop);
        return;
    }
    REQUIRE(walk, stop->node != NO_NODE, "unknown_stop", "the problem has no place of this kind and id");
    if (stop->node == NO_NODE)
        return;
    Cost service_s = service_of(walk->problem, stop);
    Cost arrival = check_drive_to(walk, stop->node);
    REQUIRE(walk, stop->start_s >= arrival, "too_early",
            "start_s is %" PRId64 ", but the sampler cannot be there before %" PRId64, stop->start_s, arrival);
    REQUIRE(walk, stop->end_s - stop->start_s == service_s, "service_time",
            "the stop lasts %" PRId64 " s, but its service_s is %" PRId64, stop->end_s - stop->start_s, service_s);
    if (walk->found.is_planned)
        check_hours(walk, stop);
    REQUIRE(walk, walk->laboratories == 0, "laboratory", "the stop comes after the laboratory");
    if (stop->kind == STOP_LABORATORY)
        check_laboratory(walk, stop);
    else
        check_visit(walk, stop);
    walk->found.service_s += service_s;
    walk->now = stop->end_s;
}
