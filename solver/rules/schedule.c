/* For one place of the break, every rule bounds a time or the difference of two. So there is an earliest schedule from
 * any departure, and a latest one for any return. Going from the one to the other gives the shortest tour for those
 * opening hours, and leaving a second later than that tries the next. */
#include "solver/rules/schedule.h"

#include <assert.h>

#include "solver/rules/hours.h"

static Cost break_before_step(const Schedule *schedule, int step) {
    return step == schedule->break_before ? schedule->sampler->break_s : 0;
}

static Cost end_of(const Step *step) {
    return step->start + step->service_s;
}

static Cost return_of(const Schedule *schedule) {
    return schedule->steps[schedule->last].start;
}

/* The start of the laboratory's step, or the return if there is none. */
static Cost delivery_of(const Schedule *schedule) {
    return schedule->steps[schedule->site_steps].start;
}

/* Starts each step as early as it can be. Returns false if one, or the break or the return, is then too late. */
static bool run_forward(Schedule *schedule, Cost departure) {
    Cost now = departure;
    for (int i = 0; i <= schedule->last; i++) {
        Step *step = &schedule->steps[i];
        if (i == schedule->break_before) {
            now = GREATER(now, schedule->break_window.opens_s);
            if (now > schedule->break_window.closes_s)
                return false;
            now += schedule->sampler->break_s;
        }
        now = GREATER(now + step->leg_s, step->release);
        if (step->opening.items) {
            now = hours_next(step->opening, now);
            if (now == COST_NEVER)
                return false;
        }
        step->start = now;
        now += step->service_s;
    }
    return now <= schedule->latest_end && delivery_of(schedule) <= schedule->deliver_by;
}

/* Holds back each sample that would wait too long. Returns whether there was one. */
static bool delay_samples(Schedule *schedule) {
    if (!schedule->has_holding)
        return false;
    bool any = false;
    for (int i = 0; i < schedule->site_steps; i++) {
        Step *step = &schedule->steps[i];
        Cost needed = delivery_of(schedule) - step->holding_s - step->service_s;
        if (step->holding_s > 0 && step->start < needed) {
            step->release = needed;
            any = true;
        }
    }
    return any;
}

/* The earliest departure from this one on after which the break comes soon enough. */
static Cost departure_for_break(const Schedule *schedule, Cost departure) {
    if (schedule->break_before == NO_BREAK || schedule->break_before == 0)
        return departure;
    Cost needed = end_of(&schedule->steps[schedule->break_before - 1]) - schedule->break_after;
    return GREATER(departure, needed);
}

/* The earliest schedule that leaves no sooner than `*departure`. It ends, as holding_can_be_kept rules out endless
 * creeping. */
static bool settle_early(Schedule *schedule, Cost *departure) {
    if (schedule->has_holding)
        for (int i = 0; i < schedule->site_steps; i++)
            schedule->steps[i].release = 0;
    while (run_forward(schedule, *departure)) {
        Cost needed = departure_for_break(schedule, *departure);
        if (!delay_samples(schedule) && needed == *departure)
            return true;
        *departure = needed;
    }
    return false;
}

/* The latest start of a step that has to end by then. The delivery and the return keep their times. */
static Cost latest_start(const Schedule *schedule, int index, Cost end_by) {
    const Step *step = &schedule->steps[index];
    if (index == schedule->site_steps || index == schedule->last)
        return step->start;
    Cost start_by = end_by - step->service_s;
    return step->opening.items ? hours_previous(step->opening, start_by) : start_by;
}

/* The latest departure for the return, and the laboratory time, that the steps hold. */
static Cost latest_departure(const Schedule *schedule) {
    Cost break_by = schedule->break_window.closes_s;
    for (;;) {
        Cost now = return_of(schedule), break_start = 0;
        for (int i = schedule->last; i >= 0; i--) {
            const Step *step = &schedule->steps[i];
            now = latest_start(schedule, i, now);
            if (i == schedule->break_before - 1)
                break_start = now + step->service_s;
            now -= step->leg_s;
            if (i == schedule->break_before)
                now = LESSER(now - schedule->sampler->break_s, break_by);
        }
        if (schedule->break_before <= 0 || break_start <= now + schedule->break_after)
            return now;
        break_by = now + schedule->break_after;
    }
}

/* With no waiting at all. */
static bool holding_can_be_kept(const Schedule *schedule) {
    if (!schedule->has_holding)
        return true;
    Cost until_laboratory = 0;
    for (int i = schedule->site_steps - 1; i >= 0; i--) {
        const Step *step = &schedule->steps[i];
        until_laboratory += schedule->steps[i + 1].leg_s + break_before_step(schedule, i + 1);
        if (step->holding_s > 0 && until_laboratory > step->holding_s)
            return false;
        until_laboratory += step->service_s;
    }
    return true;
}

static void keep_if_shorter(const Schedule *schedule, Cost departure, Cost duration_s, Cost busy_s, Timing *best) {
    if (duration_s < best->duration_s)
        *best =
            (Timing){duration_s, departure, .waiting_s = duration_s - busy_s, .break_before = schedule->break_before};
}

/* Improves on `best` with this place for the break, if it can. No duration is below `floor`. */
static void try_departures(Schedule *schedule, int break_before, Cost floor, Timing *best) {
    schedule->break_before = break_before;
    if (!holding_can_be_kept(schedule))
        return;
    Cost busy_s = schedule->busy_s + (break_before == NO_BREAK ? 0 : schedule->sampler->break_s);
    Cost departure = schedule->earliest_start;
    if (schedule->sampler->under_way) {
        /* They have left already. */
        if (settle_early(schedule, &departure) && departure == schedule->earliest_start)
            keep_if_shorter(schedule, departure, return_of(schedule) - departure, busy_s, best);
        return;
    }
    if (!schedule->has_hours && !schedule->sampler->has_break_window) {
        keep_if_shorter(schedule, departure, busy_s, busy_s, best);
        return;
    }
    for (; best->duration_s > floor && settle_early(schedule, &departure); departure++) {
        Cost back = return_of(schedule);
        if (back - departure > busy_s)
            departure = latest_departure(schedule);
        keep_if_shorter(schedule, departure, back - departure, busy_s, best);
    }
}

static Timing shortest_without_break(Schedule *schedule) {
    Timing best = NO_TIMING;
    try_departures(schedule, NO_BREAK, schedule->busy_s, &best);
    return best;
}

/* A tour needs none if it is home by the window's end, or leaves once that has opened. Of equals, one with the break.
 */
static Timing shortest_with_break_window(Schedule *schedule, Cost enough) {
    Schedule morning = *schedule, afternoon = *schedule;
    morning.latest_end = LESSER(schedule->latest_end, schedule->break_window.closes_s);
    afternoon.earliest_start = GREATER(schedule->earliest_start, schedule->break_window.opens_s);
    Timing without = shortest_without_break(&morning);
    if (without.duration_s > schedule->busy_s && !schedule->sampler->under_way)
        try_departures(&afternoon, NO_BREAK, schedule->busy_s, &without);
    Cost bound = LESSER(enough, without.duration_s + 1);
    Cost floor = schedule->busy_s + schedule->sampler->break_s;
    Timing best = {.duration_s = bound};
    for (int place = schedule->last; place >= 0 && best.duration_s > floor; place--)
        try_departures(schedule, place, floor, &best);
    return best.duration_s < bound ? best : without;
}

/* The last step before which the break could come, were there no waiting. */
static int last_place_for_break(const Schedule *schedule) {
    Cost worked_s = 0;
    for (int i = 0; i < schedule->last; i++) {
        worked_s += schedule->steps[i].leg_s + schedule->steps[i].service_s;
        if (worked_s > schedule->sampler->break_after_s)
            return i;
    }
    return schedule->last;
}

/* The break goes as late as it may, unless an earlier place makes the tour shorter. */
static Timing shortest_with_break(Schedule *schedule, Cost enough) {
    int last = last_place_for_break(schedule);
    Timing best = {.duration_s = enough};
    Cost floor = schedule->busy_s + schedule->sampler->break_s;
    for (int place = last; place >= 0 && best.duration_s > floor; place--) {
        try_departures(schedule, place, floor, &best);
        /* No place for the break can beat having none, which usually ends the looking. */
        if (place == last && best.duration_s > floor) {
            Cost without_s = shortest_without_break(schedule).duration_s;
            floor = GREATER(floor, without_s);
        }
    }
    return best;
}

Timing schedule_shortest(Schedule *schedule, Cost enough) {
    assert(schedule->last == schedule->site_steps || schedule->last == schedule->site_steps + 1);
    const Sampler *sampler = schedule->sampler;
    if (sampler->break_s == 0)
        return shortest_without_break(schedule);
    if (sampler->has_break_window)
        return shortest_with_break_window(schedule, enough);
    if (schedule->busy_s <= sampler->break_after_s) {
        Timing without = shortest_without_break(schedule);
        if (without.duration_s <= sampler->break_after_s || without.duration_s == COST_NEVER)
            return without;
    }
    return shortest_with_break(schedule, enough);
}

/* Where there is waiting after it, the break is put off as long as it can be. */
static Stop break_stop(const Schedule *schedule, Cost departure) {
    const Step *next = &schedule->steps[schedule->break_before];
    Cost break_s = schedule->sampler->break_s;
    Cost by_rule = LESSER(departure + schedule->break_after, schedule->break_window.closes_s);
    Cost start = LESSER(next->start - next->leg_s - break_s, by_rule);
    return (Stop){.kind = STOP_BREAK, .node = NO_NODE, .start_s = start, .end_s = start + break_s};
}

void schedule_write(Schedule *schedule, const Problem *problem, Timing timing, TimedTour *tour) {
    assert(timing.duration_s < COST_NEVER);
    schedule->break_before = timing.break_before;
    settle_early(schedule, &timing.departure);
    tour->depart_s = timing.departure;
    tour->return_s = return_of(schedule);
    tour->duration_s = tour->return_s - tour->depart_s;
    tour->stops = NEW_ARRAY(Stop, schedule->last + 1);
    tour->stop_count = 0;
    for (int i = 0; i <= schedule->last; i++) {
        const Step *step = &schedule->steps[i];
        if (i == schedule->break_before)
            tour->stops[tour->stop_count++] = break_stop(schedule, timing.departure);
        if (i < schedule->last)
            tour->stops[tour->stop_count++] = (Stop){.kind = stop_kind_of(problem, step->node),
                                                     .node = step->node,
                                                     .duties = step->duties,
                                                     .start_s = step->start,
                                                     .end_s = end_of(step)};
    }
}
