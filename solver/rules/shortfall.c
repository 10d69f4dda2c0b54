#include "solver/rules/shortfall.h"

#include "solver/model/travel.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

/* Who could serve a site on a tour of its own. Samplers are timed only when asked about: a problem may have millions of
 * such pairs. */
typedef struct {
    const Problem *problem;
    Node site;
    const DaySet *visited;
    enum { UNTIMED, ABLE, UNABLE } usual[MAX_SAMPLERS];
} Reach;

static Cost time_alone(const Reach *reach, Day day, int sampler, unsigned waived) {
    TourQuery query = {reach->problem,         problem_slot(reach->problem, day, sampler), &reach->site, 1, NULL,
                       waived | WAIVE_CLOSURES};
    return tour_evaluate(&query, NULL).duration_s;
}

static bool can_serve(Reach *reach, Day day, int sampler) {
    const Problem *problem = reach->problem;
    if (problem->samplers[sampler].shifts || (day == 0 && problem->present) || problem->has_weekday_hours)
        return time_alone(reach, day, sampler, 0) < COST_NEVER;
    if (reach->usual[sampler] == UNTIMED)
        reach->usual[sampler] = time_alone(reach, day, sampler, 0) < COST_NEVER ? ABLE : UNABLE;
    return reach->usual[sampler] == ABLE;
}

/* The days from this one on are one of each kind that the sampler has. */
static Day first_telling_day(const Problem *problem, int sampler) {
    return problem->samplers[sampler].shifts ? 0 : GREATER(problem->days - (problem->has_weekday_hours ? 7 : 1), 0);
}

static bool anyone_can_serve(Reach *reach) {
    const Problem *problem = reach->problem;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        for (Day day = first_telling_day(problem, sampler); day < problem->days; day++)
            if (can_serve(reach, day, sampler))
                return true;
    return false;
}

static bool may_keep(const Problem *problem, const Pin *pin, int sampler) {
    return (pin->sampler < 0 || pin->sampler == sampler) && problem_works(problem, sampler, pin->day);
}

static bool is_asked(const Problem *problem, const Shortfall *shortfall, int sampler) {
    return !shortfall->pin || may_keep(problem, shortfall->pin, sampler);
}

/* With no latest end, a tour escapes such a break by leaving late. If it is then short enough, the break is to blame.
 */
static bool is_stopped_by_break(const Reach *reach, Day day, const Shortfall *shortfall) {
    const Problem *problem = reach->problem;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem->samplers[sampler].has_break_window && is_asked(problem, shortfall, sampler) &&
            time_alone(reach, day, sampler, WAIVE_LIMIT | WAIVE_HOURS | WAIVE_HOLDING) <=
                tour_limit(problem, problem_slot(problem, day, sampler)))
            return true;
    return false;
}

/* Brings the rules in one at a time. The one that stops the last sampler is the one to change. */
static void find_binding_rule(const Reach *reach, Day day, Shortfall *shortfall) {
    static const struct {
        unsigned waived;
        Cause cause;
    } stages[] = {{WAIVE_ALL, CAUSE_NO_ROAD},
                  {WAIVE_ALL & ~WAIVE_SKILLS, CAUSE_NOT_QUALIFIED},
                  {WAIVE_LIMIT | WAIVE_HOURS | WAIVE_HOLDING, CAUSE_OVER_CAPACITY},
                  {WAIVE_HOURS | WAIVE_HOLDING, CAUSE_OUT_OF_REACH},
                  {WAIVE_HOLDING, CAUSE_OUTSIDE_HOURS}};
    shortfall->cause = CAUSE_HOLDING_TIME;
    for (int stage = 0; stage < COUNT_OF(stages); stage++) {
        Cost least = COST_NEVER;
        for (int sampler = 0; sampler < reach->problem->sampler_count; sampler++) {
            Cost time = is_asked(reach->problem, shortfall, sampler)
                            ? time_alone(reach, day, sampler, stages[stage].waived)
                            : COST_NEVER;
            least = LESSER(least, time);
        }
        if (least == COST_NEVER) {
            shortfall->cause = stages[stage].cause;
            if (shortfall->cause == CAUSE_OUT_OF_REACH && is_stopped_by_break(reach, day, shortfall))
                shortfall->cause = CAUSE_BREAK;
            return;
        }
        shortfall->needed_s = least;
    }
}

/* Where tours pass midnight, whether a closure stops them depends on the hour at which they could come. */
static bool is_shut_all_night(const Reach *reach, Day day) {
    const Problem *problem = reach->problem;
    const Place *place = &problem->places[reach->site];
    if (!problem->has_nights || !(place_is_shut(place, day) || place_is_shut(place, day + 1)))
        return false;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (tour_time(problem, problem_slot(problem, day, sampler), &reach->site, 1, NULL) < COST_NEVER)
            return false;
    return true;
}

/* The later in the list of causes, the nearer the site came to a visit on that day. */
static Cause cause_on_day(Reach *reach, Day day, bool is_served_alone) {
    const Problem *problem = reach->problem;
    const RevisitRule *rule = &problem->sites[reach->site].rule;
    if (day == 0 && problem->present && problem->present->misses[reach->site] > 0)
        return CAUSE_MISSED_TODAY;
    if (!problem_is_open(problem, reach->site, day) || day_set_has(reach->visited, day) ||
        is_shut_all_night(reach, day))
        return CAUSE_SITE_CLOSED;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_works(problem, sampler, day) &&
            (!is_served_alone || (day == 0 && problem->present) || can_serve(reach, day, sampler)))
            return rule->kind == REVISIT_ONCE || revisit_allows(rule, reach->visited, day) ? CAUSE_NO_TIME_LEFT
                                                                                           : CAUSE_MIN_GAP;
    return CAUSE_NOBODY_WORKS;
}

/* The closure that the lapse meets, if no day of the lapse could have had a visit. An earlier visit would only have
 * made it shorter. */
static const DaySpan *closure_behind(Reach *reach, Lapse lapse, bool is_served_alone) {
    const Site *site = &reach->problem->sites[reach->site];
    const DaySpan *closure = site->closures;
    while (closure < site->closures + site->closure_count &&
           (closure->to < lapse.from || closure->from > lapse.to + reach->problem->has_nights))
        closure++;
    if (closure == site->closures + site->closure_count)
        return NULL;
    for (Day day = lapse.from; day <= lapse.to; day++)
        if (cause_on_day(reach, day, is_served_alone) > CAUSE_NOBODY_WORKS)
            return NULL;
    return closure;
}

/* What is left of a day under way says little about the rules, and so does a weekday with no hours. */
static Day telling_day(const Reach *reach, Lapse lapse) {
    Day day = reach->problem->present ? reach->problem->days - 1 : lapse.to;
    while (reach->problem->has_weekday_hours && day > 0 && !problem_is_open(reach->problem, reach->site, day))
        day--;
    return day;
}

static Shortfall explain(Reach *reach, Lapse lapse) {
    const Problem *problem = reach->problem;
    Shortfall shortfall = {reach->site, lapse, CAUSE_SITE_CLOSED, COST_NEVER, NULL, NULL};
    /* A site that was visited although nobody can serve it alone is reached by way of other sites. */
    bool is_served_alone = anyone_can_serve(reach);
    if (!is_served_alone && day_set_next(reach->visited, -1, problem->days) == problem->days)
        find_binding_rule(reach, telling_day(reach, lapse), &shortfall);
    else if (problem->sites[reach->site].closure_count > 0 &&
             (shortfall.closure = closure_behind(reach, lapse, is_served_alone)))
        shortfall.cause = CAUSE_CLOSURE;
    else if (revisit_was_overdue(&problem->sites[reach->site].rule, lapse))
        shortfall.cause = CAUSE_ALREADY_OVERDUE;
    else
        for (Day day = lapse.could_from; day <= lapse.to && shortfall.cause != CAUSE_NO_TIME_LEFT; day++) {
            Cause cause = cause_on_day(reach, day, is_served_alone);
            shortfall.cause = GREATER(shortfall.cause, cause);
        }
    return shortfall;
}

static void add_lapses(Shortfalls *shortfalls, Reach *reach) {
    Lapse lapses[MAX_LAPSES];
    int count = revisit_lapses(&reach->problem->sites[reach->site].rule, reach->visited, reach->problem->days, lapses);
    RESERVE(shortfalls->items, shortfalls->capacity, shortfalls->count + count);
    for (int i = 0; i < count; i++)
        shortfalls->items[shortfalls->count++] = explain(reach, lapses[i]);
}

Shortfalls shortfalls_explain(const Problem *problem, const DaySet *visited) {
    Shortfalls shortfalls = {0};
    for (Node site = 0; site < problem->site_count; site++)
        if (revisit_shortfall(&problem->sites[site].rule, &visited[site], problem->days) > 0)
            add_lapses(&shortfalls, &(Reach){problem, site, &visited[site], {UNTIMED}});
    return shortfalls;
}

void shortfalls_blame_method(Shortfalls *shortfalls, const Problem *problem) {
    for (int i = 0; i < shortfalls->count; i++) {
        Shortfall *shortfall = &shortfalls->items[i];
        if (shortfall->cause == CAUSE_NO_TIME_LEFT && !shortfall->lapse.is_in_days &&
            problem->sites[shortfall->site].rule.kind == REVISIT_MIXED)
            shortfall->cause = CAUSE_COUNT_IGNORED;
    }
}

void shortfalls_add_pin(Shortfalls *shortfalls, const Problem *problem, const Pin *pin) {
    Reach reach = {problem, pin->site, &(DaySet){{0}}, {UNTIMED}};
    const RevisitRule *rule = &problem->sites[pin->site].rule;
    Shortfall shortfall = {pin->site, {pin->day, pin->day, pin->day, 1, false}, CAUSE_OTHER_PINS, COST_NEVER, NULL,
                           pin};
    bool anyone_works = false, anyone_can = false;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        anyone_works |= may_keep(problem, pin, sampler);
        anyone_can |= may_keep(problem, pin, sampler) && time_alone(&reach, pin->day, sampler, 0) < COST_NEVER;
    }
    if (!revisit_in_season(rule, pin->day))
        shortfall.cause = CAUSE_OUT_OF_SEASON;
    else if (!problem_is_open(problem, pin->site, pin->day))
        shortfall.cause = pin->day == 0 && problem->present && problem->present->misses[pin->site] > 0
                              ? CAUSE_MISSED_TODAY
                              : CAUSE_SITE_CLOSED;
    else if (pin->day < rule->first_allowed)
        shortfall.cause = CAUSE_MIN_GAP;
    else if (!anyone_works)
        shortfall.cause = CAUSE_NOBODY_WORKS;
    else if (!anyone_can)
        find_binding_rule(&reach, pin->day, &shortfall);
    RESERVE(shortfalls->items, shortfalls->capacity, shortfalls->count + 1);
    shortfalls->items[shortfalls->count++] = shortfall;
}

static int nearest_sampler(const Problem *problem, const TravelBatch *homes, Node site) {
    Seconds times[MAX_SAMPLERS];
    travel_batch_to(homes, site, times);
    int nearest = 0;
    for (int sampler = 1; sampler < problem->sampler_count; sampler++)
        nearest = times[sampler] < times[nearest] ? sampler : nearest;
    return nearest;
}

Shortfalls shortfalls_foresee(const Problem *problem) {
    Shortfalls shortfalls = {0};
    Node nodes[MAX_SAMPLERS];
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        nodes[sampler] = problem_home(problem, sampler);
    TravelBatch homes = {0};
    travel_batch_fill(&homes, problem, nodes, problem->sampler_count);
    for (Node site = 0; site < problem->site_count; site++) {
        Reach reach = {problem, site, &(DaySet){{0}}, {UNTIMED}};
        int before = shortfalls.count;
        if (!problem_is_done_today(problem, site) &&
            !can_serve(&reach, problem->days - 1, nearest_sampler(problem, &homes, site)) && !anyone_can_serve(&reach))
            add_lapses(&shortfalls, &reach);
        shortfalls.count = LESSER(shortfalls.count, before + 1);
    }
    travel_batch_release(&homes);
    return shortfalls;
}
