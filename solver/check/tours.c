#include "solver/check/tours.h"

#include <assert.h>
#include <inttypes.h>

#include "solver/check/stops.h"

static bool is_same_stop(const Stop *one, const Stop *other) {
    return one->kind == other->kind && one->node == other->node && one->start_s == other->start_s &&
           one->end_s == other->end_s;
}

static bool check_starts_as_settled(Walk *walk, const Outing *outing) {
    const TimedTour *tour = walk->tour;
    bool is_same = tour->stop_count >= outing->stop_count && tour->depart_s == outing->depart_s;
    for (int i = 0; is_same && i < outing->stop_count; i++) {
        is_same = is_same_stop(&tour->stops[i], &outing->stops[i]);
        walk->stop_index = is_same ? -1 : i;
    }
    REQUIRE(walk, is_same, "present", "the tour does not start with the departure and the stops that present gives it");
    return is_same;
}

/* Settled stops have happened, so they are counted and not judged. */
static void pass_settled(Walk *walk, const Outing *outing) {
    walk->found.is_planned = false;
    for (int i = 0; i < outing->stop_count; i++) {
        const Stop *stop = &outing->stops[i];
        if (stop->is_from_home)
            check_drive_to(walk, walk->sampler->end);
        if (stop->node != NO_NODE)
            check_drive_to(walk, stop->node);
        if (stop->kind != STOP_BREAK)
            walk->found.service_s += stop->end_s - stop->start_s;
        if (stop_is_at_site(stop) && !stop->is_missed)
            walk->found.visits++;
    }
    if (outing->home_s != NO_TIME)
        check_drive_to(walk, walk->sampler->end);
}

/* Puts the walk where and when the rest of the tour starts. */
static void resume(Walk *walk, const Outing *outing) {
    const TimedTour *tour = walk->tour;
    for (int i = outing->stop_count; i < tour->stop_count; i++)
        if (stop_is_at_site(&tour->stops[i]))
            walk->found.is_planned = true;
    walk->here = outing->here;
    if (walk->day.is_on_the_road) {
        walk->now = walk->day.shift.earliest_start_s;
    } else if (tour->stop_count > outing->stop_count) {
        walk->now = tour->stops[outing->stop_count].left_home_s;
    } else {
        walk->now = outing->home_s;
        walk->is_home = true;
    }
}

static void check_departure(Walk *walk) {
    const Problem *problem = walk->problem;
    const TimedTour *tour = walk->tour;
    REQUIRE(walk, problem_works(problem, tour->sampler, tour->day), "not_working",
            "the sampler does not work on this day");
    REQUIRE(walk, walk->left_s >= walk->day.shift.earliest_start_s, "earliest_start",
            "the tour leaves before the sampler's earliest_start%s",
            problem->present && tour->day == 0 ? ", or before the present" : "");
}

static void check_has_break(Walk *walk) {
    const Sampler *sampler = walk->sampler;
    Cost return_s = walk->tour->return_s;
    if (!walk->day.owes_break || walk->has_rested)
        return;
    if (sampler->has_break_window) {
        bool is_home_early = return_s <= sampler->break_window.closes_s;
        bool leaves_late = !walk->day.is_on_the_road && walk->left_s >= sampler->break_window.opens_s;
        REQUIRE(walk, is_home_early || leaves_late, "break",
                "the tour has no break of %d s that starts between the two times", sampler->break_s);
    } else {
        REQUIRE(walk, return_s - walk->left_s <= walk->day.break_after_s, "break",
                "the tour has no break of %d s that starts within %d s of departure", sampler->break_s,
                sampler->break_after_s);
    }
}

static void check_limits(Walk *walk) {
    const TimedTour *tour = walk->tour;
    const Shift *shift = &walk->day.shift;
    Cost duration_s = tour->return_s - tour->depart_s;
    REQUIRE(walk, duration_s <= shift->tour_limit_s, "tour_limit",
            "the tour lasts %" PRId64 " s, over the tour_limit_s of %" PRId64, duration_s, shift->tour_limit_s);
    REQUIRE(walk, tour->return_s <= shift->latest_end_s, "latest_end",
            "the tour gets home after the sampler's latest_end");
    /* What is settled may already be too much. */
    Cost most_load = GREATER(walk->sampler->capacity, walk->day.cargo.load);
    REQUIRE(walk, walk->cargo.load <= most_load, "capacity",
            "the tour's demand is %" PRId64 ", over the capacity of %" PRId64, walk->cargo.load,
            walk->sampler->capacity);
    check_has_break(walk);
    REQUIRE(walk, walk->new_visits > 0, "empty_tour", "the tour visits nothing; leave it out");
}

static void check_return(Walk *walk) {
    const TimedTour *tour = walk->tour;
    Cost arrival = walk->is_home ? walk->now : check_drive_to(walk, walk->sampler->end);
    Cost duration_s = tour->return_s - tour->depart_s;
    REQUIRE(walk, tour->return_s == arrival, "return_time",
            "return_s is %" PRId64 ", but the sampler gets home at %" PRId64, tour->return_s, arrival);
    REQUIRE(walk, tour->duration_s == duration_s, "duration",
            "duration_s is %" PRId64 ", but departure to return is %" PRId64, tour->duration_s, duration_s);
    if (walk->found.is_planned)
        check_limits(walk);
    bool needs_laboratory = walk->problem->laboratory_count > 0 && walk->cargo.has_samples;
    REQUIRE(walk, !needs_laboratory || walk->laboratories > 0, "laboratory", "the tour does not end at a laboratory");
}

bool check_tour(const Problem *problem, const DaySet *moved_from, const TimedTour *tour, int index, Verdict *verdict,
                TourFindings *found) {
    assert(tour->sampler >= 0 && tour->day >= 0 && tour->day < problem->days);
    WorkingDay day = check_working_day(problem, tour->day, tour->sampler);
    Walk walk = {.problem = problem,
                 .moved_from = moved_from,
                 .tour = tour,
                 .sampler = &problem->samplers[tour->sampler],
                 .day = day,
                 .verdict = verdict,
                 .tour_index = index,
                 .stop_index = -1,
                 .here = problem_home(problem, tour->sampler),
                 .now = tour->depart_s,
                 .cargo = day.cargo,
                 .found.is_planned = true};
    const Outing *outing = problem_outing(problem, problem_slot(problem, tour->day, tour->sampler));
    if (outing) {
        if (!check_starts_as_settled(&walk, outing))
            return false;
        pass_settled(&walk, outing);
        resume(&walk, outing);
    }
    walk.left_s = walk.now;
    if (walk.found.is_planned)
        check_departure(&walk);
    for (walk.stop_index = outing ? outing->stop_count : 0; walk.stop_index < tour->stop_count; walk.stop_index++)
        check_stop(&walk, &tour->stops[walk.stop_index]);
    walk.stop_index = -1;
    check_return(&walk);
    *found = walk.found;
    return true;
}
