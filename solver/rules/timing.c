/* For one laboratory and one place for the break, every rule bounds a time or the difference of two. So there is an
 * earliest schedule from any departure, and a latest one for any return. Going from the one to the other gives the
 * shortest tour for those opening hours, and leaving a second later than that tries the next. */
#include "solver/rules/timing.h"

#include <stdlib.h>

#include "solver/model/travel.h"
#include "solver/rules/hours.h"

enum { NO_BREAK = -1, USUAL_STEPS = 64 };

/* How much of the places' calendars a timing looks at. Most tours are home by midnight, and need only the first. */
typedef enum { SIGHT_USUAL, SIGHT_PAST_MIDNIGHT, SIGHT_OWN_DATE } Sight;

/* A stop, or the return home. */
typedef struct {
    Node node;
    DutySet duties;
    Windows opening; /* with no items if it may start at any time */
    Cost leg_s;      /* to here */
    Cost service_s, holding_s;
    Cost release, start;
} Step;

typedef struct {
    Step *steps;
    Hours *rooms; /* WINDOWS_ROOM for each step, made on first use */
    Sight sight;
    int weekday;
    bool has_unasked_closures;
    int sites, count; /* steps[count] is the return */
    bool has_holding, has_hours;
    const Sampler *sampler;
    Cost earliest_start, latest_end, limit;
    Cost break_after; /* the most time from departure to the break */
    Hours break_window;
    Cost deliver_by;  /* for samples that were aboard at the start */
    Cost busy_s;      /* legs and services */
    int break_before; /* the step to which the sampler drives after the break */
} Course;

static Cost break_at(const Course *course, int step) {
    return step == course->break_before ? course->sampler->break_s : 0;
}

static Cost end_of(const Course *course, int step, Cost departure) {
    return step < 0 ? departure : course->steps[step].start + course->steps[step].service_s;
}

static bool run_forward(Course *course, Cost departure) {
    Cost now = departure;
    for (int i = 0; i <= course->count; i++) {
        Step *step = &course->steps[i];
        if (i == course->break_before &&
            (now = GREATER(now, course->break_window.opens_s)) > course->break_window.closes_s)
            return false;
        now += break_at(course, i) + step->leg_s;
        now = GREATER(now, step->release);
        if (step->opening.items && (now = hours_next(step->opening, now)) == COST_NEVER)
            return false;
        step->start = now;
        now += step->service_s;
    }
    return now <= course->latest_end && course->steps[course->sites].start <= course->deliver_by;
}

/* Holds back each sample that would wait too long. Returns whether there was one. */
static bool delay_samples(Course *course) {
    bool any = false;
    for (int i = 0; course->has_holding && i < course->sites; i++) {
        Step *step = &course->steps[i];
        Cost needed = course->steps[course->sites].start - step->holding_s - step->service_s;
        if (step->holding_s > 0 && step->start < needed) {
            step->release = needed;
            any = true;
        }
    }
    return any;
}

/* The earliest schedule that leaves no sooner than `*departure`. It ends, as can_be_kept rules out endless creeping. */
static bool settle_early(Course *course, Cost *departure) {
    for (int i = 0; course->has_holding && i < course->sites; i++)
        course->steps[i].release = 0;
    while (run_forward(course, *departure)) {
        Cost needed = *departure;
        if (course->break_before != NO_BREAK)
            needed = end_of(course, course->break_before - 1, *departure) - course->break_after;
        if (!delay_samples(course) && needed <= *departure)
            return true;
        *departure = GREATER(*departure, needed);
    }
    return false;
}

/* The latest departure for the return, and the laboratory time, that the steps hold. */
static Cost latest_departure(const Course *course) {
    for (Cost break_by = course->break_window.closes_s;;) {
        Cost now = course->steps[course->count].start, break_start = 0;
        for (int i = course->count; i >= 0; i--) {
            const Step *step = &course->steps[i];
            if (i == course->sites)
                now = step->start;
            else if (i < course->count)
                now =
                    step->opening.items ? hours_previous(step->opening, now - step->service_s) : now - step->service_s;
            break_start = i == course->break_before - 1 ? now + step->service_s : break_start;
            now -= step->leg_s + break_at(course, i);
            now = i == course->break_before ? LESSER(now, break_by) : now;
        }
        if (course->break_before <= 0 || break_start <= now + course->break_after)
            return now;
        break_by = now + course->break_after;
    }
}

/* Whether the holding times could be kept with no waiting at all. */
static bool can_be_kept(const Course *course) {
    Cost until_laboratory = 0;
    for (int i = course->sites - 1; course->has_holding && i >= 0; i--) {
        until_laboratory += course->steps[i + 1].leg_s + break_at(course, i + 1);
        if (course->steps[i].holding_s > 0 && until_laboratory > course->steps[i].holding_s)
            return false;
        until_laboratory += course->steps[i].service_s;
    }
    return true;
}

typedef struct {
    Cost duration_s, departure, waiting_s;
    int break_before;
    Node laboratory;
} Choice;

/* Improves on `best` with this place for the break, if it can. No duration is below `floor`. */
static void try_departures(Course *course, int break_before, Cost floor, Choice *best) {
    course->break_before = break_before;
    Cost busy = course->busy_s + (break_before == NO_BREAK ? 0 : course->sampler->break_s);
    if (!can_be_kept(course))
        return;
    if (course->sampler->under_way) {
        Cost departure = course->earliest_start;
        bool is_kept = settle_early(course, &departure) && departure == course->earliest_start;
        Cost duration = course->steps[course->count].start - departure;
        if (is_kept && duration < best->duration_s)
            *best = (Choice){duration, departure, duration - busy, break_before, NO_NODE};
        return;
    }
    if (!course->has_hours && !course->sampler->has_break_window) {
        *best = busy < best->duration_s ? (Choice){busy, course->earliest_start, 0, break_before, NO_NODE} : *best;
        return;
    }
    for (Cost departure = course->earliest_start; best->duration_s > floor && settle_early(course, &departure);
         departure++) {
        Cost back = course->steps[course->count].start;
        if (back - departure > busy)
            departure = latest_departure(course);
        if (back - departure < best->duration_s)
            *best = (Choice){back - departure, departure, back - departure - busy, break_before, NO_NODE};
    }
}

static Choice choose_without_break(Course *course) {
    Choice best = {.duration_s = COST_NEVER};
    try_departures(course, NO_BREAK, course->busy_s, &best);
    return best;
}

/* A tour needs none if it is home by the window's end, or leaves once that has opened. Of equals, one with the break.
 */
static Choice choose_break_in_window(Course *course, Cost enough) {
    Course morning = *course, afternoon = *course;
    morning.latest_end = LESSER(course->latest_end, course->break_window.closes_s);
    afternoon.earliest_start = GREATER(course->earliest_start, course->break_window.opens_s);
    Choice without = choose_without_break(&morning);
    if (without.duration_s > course->busy_s && !course->sampler->under_way)
        try_departures(&afternoon, NO_BREAK, course->busy_s, &without);
    Choice best = {.duration_s = LESSER(enough, without.duration_s + 1)};
    Cost floor = course->busy_s + course->sampler->break_s, bound = best.duration_s;
    for (int place = course->count; place >= 0 && best.duration_s > floor; place--)
        try_departures(course, place, floor, &best);
    return best.duration_s < bound ? best : without;
}

/* The break goes as late as it may, unless an earlier place makes the tour shorter. Nothing from `enough` up is sought.
 */
static Choice choose_break(Course *course, Cost enough) {
    const Sampler *sampler = course->sampler;
    if (sampler->break_s > 0 && sampler->has_break_window)
        return choose_break_in_window(course, enough);
    if (sampler->break_s == 0 || course->busy_s <= sampler->break_after_s) {
        Choice without = choose_without_break(course);
        if (sampler->break_s == 0 || without.duration_s <= sampler->break_after_s || without.duration_s == COST_NEVER)
            return without;
    }
    int last = 0;
    for (Cost done = 0; last < course->count; last++)
        if ((done += course->steps[last].leg_s + course->steps[last].service_s) > sampler->break_after_s)
            break;
    Choice best = {.duration_s = enough};
    Cost floor = course->busy_s + sampler->break_s;
    for (int place = last; place >= 0 && best.duration_s > floor; place--) {
        try_departures(course, place, floor, &best);
        /* No place for the break can beat having none, which usually ends the looking. */
        if (place == last && best.duration_s > floor) {
            Cost without = choose_without_break(course).duration_s;
            floor = GREATER(floor, without);
        }
    }
    return best;
}

static void find_opening(const TourQuery *query, Course *course, Step *step) {
    const Problem *problem = query->problem;
    const Place *place = &problem->places[step->node];
    if (query->waived & WAIVE_HOURS)
        return;
    if (place->is_intricate || (place->shut && course->sight == SIGHT_PAST_MIDNIGHT)) {
        HoursQuery hours = {query->slot / problem->sampler_count, step->service_s,
                            shift_day_end(problem_shift(problem, query->slot)), course->sight == SIGHT_OWN_DATE,
                            query->waived & WAIVE_CLOSURES};
        course->rooms = course->rooms ? course->rooms : RAW_ARRAY(Hours, (int64_t)(query->count + 2) * WINDOWS_ROOM);
        step->opening = hours_around(problem, place, hours, course->rooms + (step - course->steps) * WINDOWS_ROOM);
    } else if (place->hours_count > 0) {
        step->opening = place_hours(place, course->weekday);
    }
    course->has_hours |= step->opening.items != NULL;
    course->has_unasked_closures |= place->shut && !step->opening.items;
}

/* Makes one step of the sites that are one stop. Returns false if the sampler may not serve one. */
static bool join_duties(const TourQuery *query, const Node *sites, int count, Step *step, Cost *load) {
    const Problem *problem = query->problem;
    const Site *first = &problem->sites[sites[0]];
    *step = (Step){.node = first->leader, .service_s = first->on_site_s};
    *load += first->stop_demand;
    for (int i = 0; i < count; i++) {
        const Site *site = &problem->sites[sites[i]];
        if (site->barred && site->barred[query->slot % problem->sampler_count] && !(query->waived & WAIVE_SKILLS))
            return false;
        step->duties |= (DutySet)1 << (sites[i] - step->node);
        step->service_s += problem->places[sites[i]].service_s;
        if (site->holding_s > 0 && !(query->waived & WAIVE_HOLDING))
            step->holding_s = step->holding_s > 0 ? LESSER(step->holding_s, site->holding_s) : site->holding_s;
        *load += site->demand;
    }
    return true;
}

/* Returns the time of the sites' legs and services, or COST_NEVER if the sampler cannot take them. */
static Cost lay_out_sites(const TourQuery *query, Course *course, double travel_factor) {
    const Problem *problem = query->problem;
    Cost busy = 0, load = 0;
    Node here = problem_start(problem, query->slot);
    course->sites = 0;
    for (int i = 0, length; i < query->count; i += length) {
        Node site = query->sites[i];
        Seconds leg = query->legs ? query->legs[i] : travel_seconds(problem, here, site);
        Step *step = &course->steps[course->sites++];
        length = problem_stop_length(problem, query->sites + i, query->count - i);
        if (leg == NO_ROAD || !join_duties(query, query->sites + i, length, step, &load))
            return COST_NEVER;
        step->leg_s = slowed_leg(query->legs ? leg - problem->sites[site].on_site_s : leg, travel_factor);
        find_opening(query, course, step);
        course->has_holding |= step->holding_s > 0;
        busy += step->leg_s + step->service_s;
        here = site;
    }
    return load <= course->sampler->capacity || query->count == 0 || query->waived & WAIVE_CAPACITY ? busy : COST_NEVER;
}

/* Lays out the way home through that laboratory, or NO_NODE. Returns its time, or COST_NEVER if it has no road or
 * takes `enough` or more. */
static Cost lay_out_closing(const TourQuery *query, Course *course, Node laboratory, Cost enough) {
    const Problem *problem = query->problem;
    double travel_factor = problem_shift(problem, query->slot)->travel_factor;
    Node stops[] = {laboratory, course->sampler->end};
    Node here = query->count > 0 ? query->sites[query->count - 1] : problem_start(problem, query->slot);
    Cost time = 0;
    course->count = course->sites - 1;
    for (int i = laboratory == NO_NODE; i < 2; here = stops[i++]) {
        Seconds leg = travel_seconds(problem, here, stops[i]);
        leg = leg == NO_ROAD && query->waived & WAIVE_ROADS ? 0 : leg;
        Step *step = &course->steps[++course->count];
        *step = (Step){.node = stops[i],
                       .duties = 1,
                       .leg_s = slowed_leg(leg, travel_factor),
                       .service_s = problem->places[stops[i]].service_s};
        if (problem->places[stops[i]].hours_count > 0)
            find_opening(query, course, step);
        if (leg == NO_ROAD || (time += step->leg_s + step->service_s) >= enough)
            return COST_NEVER;
    }
    return time;
}

static void try_laboratory(const TourQuery *query, Course *course, Cost sites_s, Node laboratory, Choice *best) {
    Cost closing = lay_out_closing(query, course, laboratory, best->duration_s - sites_s);
    if (closing == COST_NEVER)
        return;
    course->busy_s = sites_s + closing;
    Choice choice = choose_break(course, best->duration_s);
    choice.laboratory = laboratory;
    *best = choice.duration_s < best->duration_s ? choice : *best;
}

/* The quickest way home is tried first, as it usually rules out the others. Ties go to it, then to the earlier. */
static Choice choose_laboratory(const TourQuery *query, Course *course, Cost sites_s) {
    const Problem *problem = query->problem;
    int sampler = query->slot % problem->sampler_count;
    Choice best = {.duration_s = course->limit + 1};
    bool has_samples = query->count > 0 || course->sampler->under_way->has_samples;
    Node quickest = NO_NODE, end = problem_laboratory(problem, has_samples ? problem->laboratory_count : 0);
    Cost least = best.duration_s - sites_s;
    for (Node laboratory = problem->site_count; laboratory < end; laboratory++) {
        Cost closing = problem_may_use(problem, sampler, laboratory) ? lay_out_closing(query, course, laboratory, least)
                                                                     : COST_NEVER;
        quickest = closing < least ? laboratory : quickest;
        least = LESSER(least, closing);
    }
    if (quickest != NO_NODE || end == problem->site_count)
        try_laboratory(query, course, sites_s, quickest, &best);
    bool may_gain =
        quickest != NO_NODE && problem->has_clock_rules &&
        (best.duration_s > course->limit ||
         best.duration_s >
             sites_s + least + (sites_s + least > course->sampler->break_after_s ? course->sampler->break_s : 0));
    for (Node laboratory = problem->site_count; may_gain && laboratory < end; laboratory++)
        if (laboratory != quickest && problem_may_use(problem, sampler, laboratory))
            try_laboratory(query, course, sites_s, laboratory, &best);
    return best.duration_s <= course->limit ? best : (Choice){.duration_s = COST_NEVER};
}

static void write_schedule(const TourQuery *query, Course *course, Choice choice, TimedTour *schedule) {
    lay_out_closing(query, course, choice.laboratory, COST_NEVER);
    course->break_before = choice.break_before;
    settle_early(course, &choice.departure);
    schedule->depart_s = choice.departure;
    schedule->return_s = course->steps[course->count].start;
    schedule->duration_s = schedule->return_s - schedule->depart_s;
    schedule->stops = NEW_ARRAY(Stop, course->count + 1);
    schedule->stop_count = 0;
    for (int i = 0; i <= course->count; i++) {
        /* Where there is waiting after it, the break is put off as long as it can be. */
        Cost rest_at = LESSER(course->steps[i].start - course->steps[i].leg_s - break_at(course, i),
                              LESSER(choice.departure + course->break_after, course->break_window.closes_s));
        Node node = course->steps[i].node;
        if (i == course->break_before)
            schedule->stops[schedule->stop_count++] =
                (Stop){.kind = STOP_BREAK, .node = NO_NODE, .start_s = rest_at, .end_s = rest_at + break_at(course, i)};
        if (i < course->count)
            schedule->stops[schedule->stop_count++] = (Stop){.kind = stop_kind_of(query->problem, node),
                                                             .node = node,
                                                             .duties = course->steps[i].duties,
                                                             .start_s = course->steps[i].start,
                                                             .end_s = end_of(course, i, 0)};
    }
}

static Choice choose_in_sight(const TourQuery *query, Course *course, Sight sight) {
    course->sight = sight;
    Cost sites_s = lay_out_sites(query, course, problem_shift(query->problem, query->slot)->travel_factor);
    return sites_s <= course->limit ? choose_laboratory(query, course, sites_s) : (Choice){.duration_s = COST_NEVER};
}

static TourEval time_by_the_rules(const TourQuery *query, TimedTour *schedule) {
    const Shift *shift = problem_shift(query->problem, query->slot);
    const Sampler *sampler = problem_slot_sampler(query->problem, query->slot);
    bool is_unlimited = query->waived & WAIVE_LIMIT;
    Step usual[USUAL_STEPS];
    Course course = {
        .steps = query->count + 2 <= USUAL_STEPS ? usual : RAW_ARRAY(Step, query->count + 2),
        .weekday = query->problem->has_weekday_hours
                       ? calendar_weekday(query->problem->start_date + query->slot / query->problem->sampler_count)
                       : 0,
        .sampler = sampler,
        .earliest_start = shift->earliest_start_s,
        .break_after = sampler->has_break_window ? NO_TOUR_LIMIT : sampler->break_after_s,
        .break_window = sampler->has_break_window ? sampler->break_window : (Hours){0, INT32_MAX},
        .deliver_by =
            sampler->under_way && !(query->waived & WAIVE_HOLDING) ? sampler->under_way->deliver_by_s : COST_NEVER,
        .latest_end = is_unlimited ? NO_TOUR_LIMIT : shift->latest_end_s,
        .limit = is_unlimited ? NO_TOUR_LIMIT : tour_limit(query->problem, query->slot)};
    Choice best = choose_in_sight(query, &course, SIGHT_USUAL);
    if (course.has_unasked_closures && best.duration_s <= SECONDS_PER_DAY &&
        best.departure + best.duration_s > SECONDS_PER_DAY)
        best = choose_in_sight(query, &course, SIGHT_PAST_MIDNIGHT);
    /* A tour of over 24 hours is no real day, and is judged by its own date alone. */
    if (course.rooms && best.duration_s > SECONDS_PER_DAY && course.limit > SECONDS_PER_DAY) {
        best = choose_in_sight(query, &course, SIGHT_OWN_DATE);
        best.duration_s = best.duration_s > SECONDS_PER_DAY ? best.duration_s : COST_NEVER;
    }
    if (schedule && best.duration_s < COST_NEVER)
        write_schedule(query, &course, best, schedule);
    if (course.rooms)
        free(course.rooms);
    if (course.steps != usual)
        free(course.steps);
    return (TourEval){best.duration_s, best.waiting_s};
}

/* The way home of a sampler who is under way. Overtime is better than a spoilt sample, and that than none. */
static TourEval time_return(TourQuery query, TimedTour *schedule) {
    static const unsigned waivers[] = {0, WAIVE_LIMIT, WAIVE_HOLDING, WAIVE_HOURS, WAIVE_ROADS};
    TourEval timing = {COST_NEVER, 0};
    for (int i = 0; i < COUNT_OF(waivers) && timing.duration_s == COST_NEVER; i++) {
        query.waived |= waivers[i];
        timing = time_by_the_rules(&query, schedule);
    }
    return timing;
}

TourEval tour_evaluate(const TourQuery *query, TimedTour *schedule) {
    if (query->count > 0)
        return time_by_the_rules(query, schedule);
    return problem_slot_sampler(query->problem, query->slot)->under_way ? time_return(*query, schedule)
                                                                        : (TourEval){0, 0};
}
