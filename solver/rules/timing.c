/* Lays a tour out as the steps of a schedule, by the rules of its sites and sampler, and chooses its laboratory. */
#include "solver/rules/timing.h"

#include <assert.h>

#include "solver/model/travel.h"
#include "solver/rules/hours.h"
#include "solver/rules/schedule.h"

enum { USUAL_STEPS = 64 };

/* How much of the places' calendars is looked at. Most tours are home by midnight, and need only the first. */
typedef enum { CALENDAR_USUAL, CALENDAR_PAST_MIDNIGHT, CALENDAR_OWN_DATE } CalendarScope;

typedef struct {
    const TourQuery *query;
    const Shift *shift;
    int sampler;
    Day day;
    int weekday;
    Cost limit_s;
    CalendarScope scope;
    bool has_unasked_closures; /* a place has closures that this scope does not look at */
    Hours *rooms;              /* WINDOWS_ROOM for each step, made on first use */
    Schedule schedule;
} Layout;

typedef struct {
    Timing timing;
    Node laboratory; /* NO_NODE if it goes straight home */
} Choice;

#define NO_CHOICE ((Choice){NO_TIMING, NO_NODE})

static bool is_waived(const Layout *layout, unsigned rule) {
    return layout->query->waived & rule;
}

/* The sites, a laboratory and the return. */
static int most_steps(const TourQuery *query) {
    return query->count + 2;
}

static Windows opening_by_calendar(Layout *layout, const Place *place, const Step *step) {
    HoursQuery hours = {.day = layout->day,
                        .service_s = step->service_s,
                        .day_end_s = shift_day_end(layout->shift),
                        .is_own_date_alone = layout->scope == CALENDAR_OWN_DATE,
                        .ignores_closures = is_waived(layout, WAIVE_CLOSURES)};
    if (!layout->rooms)
        layout->rooms = RAW_ARRAY(Hours, (int64_t)most_steps(layout->query) * WINDOWS_ROOM);
    Hours *room = layout->rooms + (step - layout->schedule.steps) * WINDOWS_ROOM;
    return hours_around(layout->query->problem, place, hours, room);
}

static inline void find_opening(Layout *layout, Step *step) {
    if (is_waived(layout, WAIVE_HOURS))
        return;
    const Place *place = &layout->query->problem->places[step->node];
    if (place->is_intricate || (place->shut && layout->scope == CALENDAR_PAST_MIDNIGHT))
        step->opening = opening_by_calendar(layout, place, step);
    else if (place->hours_count > 0)
        step->opening = place_hours(place, layout->weekday);
    if (step->opening.items)
        layout->schedule.has_hours = true;
    else if (place->shut)
        layout->has_unasked_closures = true;
}

/* Makes one step of the sites that are one stop. Returns false if the sampler may not serve one. */
static bool join_duties(const Layout *layout, const Node *sites, int count, Step *step, Cost *load) {
    const Problem *problem = layout->query->problem;
    const Site *first = &problem->sites[sites[0]];
    *step = (Step){.node = first->leader, .service_s = first->on_site_s};
    *load += first->stop_demand;
    for (int i = 0; i < count; i++) {
        const Site *site = &problem->sites[sites[i]];
        if (!problem_is_qualified(problem, layout->sampler, sites[i]) && !is_waived(layout, WAIVE_SKILLS))
            return false;
        step->duties |= (DutySet)1 << (sites[i] - step->node);
        step->service_s += problem->places[sites[i]].service_s;
        *load += site->demand;
        if (site->holding_s == 0 || is_waived(layout, WAIVE_HOLDING))
            continue;
        if (step->holding_s == 0 || site->holding_s < step->holding_s)
            step->holding_s = site->holding_s;
    }
    return true;
}

/* The drive from `here` to the site at that position, before any travel factor; or NO_ROAD. */
static Seconds leg_into(const TourQuery *query, Node here, int position) {
    Node site = query->sites[position];
    if (!query->legs)
        return travel_seconds(query->problem, here, site);
    Seconds leg = query->legs[position];
    return leg == NO_ROAD ? NO_ROAD : leg - query->problem->sites[site].on_site_s;
}

/* Returns the time of the sites' legs and services, or COST_NEVER if the sampler cannot take them. */
static Cost lay_out_sites(Layout *layout) {
    const TourQuery *query = layout->query;
    Schedule *schedule = &layout->schedule;
    Cost busy_s = 0, load = 0;
    Node here = problem_start(query->problem, query->slot);
    schedule->site_steps = 0;
    for (int i = 0; i < query->count;) {
        Seconds leg = leg_into(query, here, i);
        int length = problem_stop_length(query->problem, query->sites + i, query->count - i);
        Step *step = &schedule->steps[schedule->site_steps++];
        if (leg == NO_ROAD || !join_duties(layout, query->sites + i, length, step, &load))
            return COST_NEVER;
        step->leg_s = slowed_leg(leg, layout->shift->travel_factor);
        find_opening(layout, step);
        schedule->has_holding |= step->holding_s > 0;
        busy_s += step->leg_s + step->service_s;
        here = query->sites[i];
        i += length;
    }
    if (load > schedule->sampler->capacity && !is_waived(layout, WAIVE_CAPACITY))
        return COST_NEVER;
    return busy_s;
}

/* Adds a step at a laboratory or at the end. Returns its leg and service, or COST_NEVER if there is no road. */
static inline Cost append_step(Layout *layout, Node from, Node to) {
    const Problem *problem = layout->query->problem;
    Seconds leg = travel_seconds(problem, from, to);
    if (leg == NO_ROAD && is_waived(layout, WAIVE_ROADS))
        leg = 0;
    Step *step = &layout->schedule.steps[++layout->schedule.last];
    *step = (Step){.node = to,
                   .duties = 1,
                   .leg_s = slowed_leg(leg, layout->shift->travel_factor),
                   .service_s = problem->places[to].service_s};
    if (problem->places[to].hours_count > 0)
        find_opening(layout, step);
    return leg == NO_ROAD ? COST_NEVER : step->leg_s + step->service_s;
}

/* Lays out the way home through that laboratory, or NO_NODE. Returns its time, or COST_NEVER if it has no road or
 * takes `enough` or more. */
static Cost lay_out_way_home(Layout *layout, Node laboratory, Cost enough) {
    const TourQuery *query = layout->query;
    Node here = query->count > 0 ? query->sites[query->count - 1] : problem_start(query->problem, query->slot);
    Cost time = 0;
    layout->schedule.last = layout->schedule.site_steps - 1;
    if (laboratory != NO_NODE) {
        time = append_step(layout, here, laboratory);
        if (time >= enough)
            return COST_NEVER;
        here = laboratory;
    }
    time += append_step(layout, here, layout->schedule.sampler->end);
    return time < enough ? time : COST_NEVER;
}

static void try_laboratory(Layout *layout, Cost sites_s, Node laboratory, Choice *best) {
    Cost way_home_s = lay_out_way_home(layout, laboratory, best->timing.duration_s - sites_s);
    if (way_home_s == COST_NEVER)
        return;
    layout->schedule.busy_s = sites_s + way_home_s;
    Timing timing = schedule_shortest(&layout->schedule, best->timing.duration_s);
    if (timing.duration_s < best->timing.duration_s)
        *best = (Choice){timing, laboratory};
}

/* The one with the quickest way home that takes under `*least_s`, which it lowers to that; or NO_NODE. */
static Node quickest_laboratory(Layout *layout, Cost *least_s) {
    const Problem *problem = layout->query->problem;
    Node quickest = NO_NODE;
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node laboratory = problem_laboratory(problem, i);
        if (!problem_may_use(problem, layout->sampler, laboratory))
            continue;
        Cost way_home_s = lay_out_way_home(layout, laboratory, *least_s);
        if (way_home_s < *least_s) {
            *least_s = way_home_s;
            quickest = laboratory;
        }
    }
    return quickest;
}

/* The quickest way home is tried first, as it usually rules out the others. Ties go to it, then to the earlier. */
static void try_laboratories(Layout *layout, Cost sites_s, Choice *best) {
    const Problem *problem = layout->query->problem;
    const Sampler *sampler = layout->schedule.sampler;
    Cost way_home_s = best->timing.duration_s - sites_s;
    Node quickest = quickest_laboratory(layout, &way_home_s);
    if (quickest == NO_NODE)
        return;
    try_laboratory(layout, sites_s, quickest, best);
    Cost floor = sites_s + way_home_s;
    if (floor > sampler->break_after_s)
        floor += sampler->break_s;
    /* A farther one can only gain by saving a wait, or by being open at all. */
    if (!problem->has_clock_rules || best->timing.duration_s <= LESSER(floor, layout->limit_s))
        return;
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node laboratory = problem_laboratory(problem, i);
        if (laboratory != quickest && problem_may_use(problem, layout->sampler, laboratory))
            try_laboratory(layout, sites_s, laboratory, best);
    }
}

static Choice choose_in_scope(Layout *layout, CalendarScope scope) {
    const TourQuery *query = layout->query;
    layout->scope = scope;
    Cost sites_s = lay_out_sites(layout);
    if (sites_s > layout->limit_s)
        return NO_CHOICE;
    Choice best = {.timing.duration_s = layout->limit_s + 1};
    bool has_samples = query->count > 0 || layout->schedule.sampler->under_way->has_samples;
    if (has_samples && query->problem->laboratory_count > 0)
        try_laboratories(layout, sites_s, &best);
    else
        try_laboratory(layout, sites_s, NO_NODE, &best);
    return best.timing.duration_s <= layout->limit_s ? best : NO_CHOICE;
}

static Choice choose(Layout *layout) {
    Choice best = choose_in_scope(layout, CALENDAR_USUAL);
    Timing *timing = &best.timing;
    bool passes_midnight =
        timing->duration_s <= SECONDS_PER_DAY && timing->departure + timing->duration_s > SECONDS_PER_DAY;
    if (layout->has_unasked_closures && passes_midnight)
        best = choose_in_scope(layout, CALENDAR_PAST_MIDNIGHT);
    /* A tour of over 24 hours is no real day, and is judged by its own date alone. */
    if (layout->rooms && timing->duration_s > SECONDS_PER_DAY && layout->limit_s > SECONDS_PER_DAY) {
        best = choose_in_scope(layout, CALENDAR_OWN_DATE);
        if (timing->duration_s <= SECONDS_PER_DAY)
            timing->duration_s = COST_NEVER;
    }
    return best;
}

/* With the sampler's rules that are not waived, and no steps yet. */
static Layout layout_new(const TourQuery *query, Step *steps) {
    const Problem *problem = query->problem;
    const Shift *shift = problem_shift(problem, query->slot);
    const Sampler *sampler = problem_slot_sampler(problem, query->slot);
    Layout layout = {.query = query,
                     .shift = shift,
                     .sampler = query->slot % problem->sampler_count,
                     .day = problem_slot_day(problem, query->slot),
                     .limit_s = tour_limit(problem, query->slot),
                     .schedule = {.steps = steps,
                                  .sampler = sampler,
                                  .earliest_start = shift->earliest_start_s,
                                  .latest_end = shift->latest_end_s,
                                  .break_after = sampler->break_after_s,
                                  .break_window = {0, INT32_MAX},
                                  .deliver_by = COST_NEVER}};
    if (problem->has_weekday_hours)
        layout.weekday = calendar_weekday(problem->start_date + layout.day);
    if (sampler->has_break_window) {
        layout.schedule.break_after = NO_TOUR_LIMIT;
        layout.schedule.break_window = sampler->break_window;
    }
    if (sampler->under_way && !(query->waived & WAIVE_HOLDING))
        layout.schedule.deliver_by = sampler->under_way->deliver_by_s;
    if (query->waived & WAIVE_LIMIT) {
        layout.limit_s = NO_TOUR_LIMIT;
        layout.schedule.latest_end = NO_TOUR_LIMIT;
    }
    return layout;
}

static TourEval evaluate_by_the_rules(const TourQuery *query, TimedTour *timed) {
    Step usual[USUAL_STEPS];
    Step *steps = most_steps(query) <= USUAL_STEPS ? usual : RAW_ARRAY(Step, most_steps(query));
    Layout layout = layout_new(query, steps);
    Choice best = choose(&layout);
    if (timed && best.timing.duration_s < COST_NEVER) {
        lay_out_way_home(&layout, best.laboratory, COST_NEVER);
        schedule_write(&layout.schedule, query->problem, best.timing, timed);
    }
    if (layout.rooms)
        free(layout.rooms);
    if (steps != usual)
        free(steps);
    return (TourEval){.duration_s = best.timing.duration_s, .waiting_s = best.timing.waiting_s};
}

/* The way home of a sampler who is under way. Overtime is better than a spoilt sample, and that than none. */
static TourEval evaluate_way_home(TourQuery query, TimedTour *timed) {
    static const unsigned waivers[] = {0, WAIVE_LIMIT, WAIVE_HOLDING, WAIVE_HOURS, WAIVE_ROADS};
    TourEval eval = IMPOSSIBLE_TOUR;
    for (int i = 0; i < COUNT_OF(waivers) && !tour_eval_is_possible(eval); i++) {
        query.waived |= waivers[i];
        eval = evaluate_by_the_rules(&query, timed);
    }
    return eval;
}

TourEval tour_evaluate(const TourQuery *query, TimedTour *timed) {
    assert(query->slot >= 0 && query->count >= 0);
    if (query->count > 0)
        return evaluate_by_the_rules(query, timed);
    if (problem_slot_sampler(query->problem, query->slot)->under_way)
        return evaluate_way_home(*query, timed);
    return EMPTY_TOUR;
}
