#include "solver/rules/shortfall.h"

#include "solver/model/travel.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

/* The inquiry into one site, and who could serve it on a tour of its own. Samplers are timed only when asked about: a
 * problem may have millions of such pairs. */
typedef struct {
    const Problem *problem;
    Node site;
    const DaySet *visited;
    enum { UNTIMED, ABLE, UNABLE } usual[MAX_SAMPLERS];
} Inquiry;

static Cost time_alone(const Inquiry *inquiry, Day day, int sampler, unsigned waived) {
    TourQuery query = {.problem = inquiry->problem,
                       .slot = problem_slot(inquiry->problem, day, sampler),
                       .sites = &inquiry->site,
                       .count = 1,
                       .waived = waived | WAIVE_CLOSURES};
    return tour_evaluate(&query, NULL).duration_s;
}

static bool can_serve(Inquiry *inquiry, Day day, int sampler) {
    const Problem *problem = inquiry->problem;
    if (problem->samplers[sampler].shifts || (day == 0 && problem->present) || problem->has_weekday_hours)
        return time_alone(inquiry, day, sampler, 0) < COST_NEVER;
    if (inquiry->usual[sampler] == UNTIMED)
        inquiry->usual[sampler] = time_alone(inquiry, day, sampler, 0) < COST_NEVER ? ABLE : UNABLE;
    return inquiry->usual[sampler] == ABLE;
}

/* The days from this one on are one of each kind that the sampler has. */
static Day first_typical_day(const Problem *problem, int sampler) {
    if (problem->samplers[sampler].shifts)
        return 0;
    int kinds = problem->has_weekday_hours ? 7 : 1;
    return GREATER(problem->days - kinds, 0);
}

static bool anyone_can_serve(Inquiry *inquiry) {
    const Problem *problem = inquiry->problem;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        for (Day day = first_typical_day(problem, sampler); day < problem->days; day++)
            if (can_serve(inquiry, day, sampler))
                return true;
    return false;
}

static bool may_keep(const Problem *problem, const Pin *pin, int sampler) {
    return pin_allows_sampler(pin, sampler) && problem_works(problem, sampler, pin->day);
}

static bool is_asked(const Problem *problem, const Shortfall *shortfall, int sampler) {
    return !shortfall->pin || may_keep(problem, shortfall->pin, sampler);
}

/* With no latest end, a tour escapes such a break by leaving late. If it is then short enough, the break is to blame.
 */
static bool is_stopped_by_break(const Inquiry *inquiry, Day day, const Shortfall *shortfall) {
    const Problem *problem = inquiry->problem;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem->samplers[sampler].has_break_window && is_asked(problem, shortfall, sampler) &&
            time_alone(inquiry, day, sampler, WAIVE_LIMIT | WAIVE_HOURS | WAIVE_HOLDING) <=
                tour_limit(problem, problem_slot(problem, day, sampler)))
            return true;
    return false;
}

static Cost least_time_alone(const Inquiry *inquiry, Day day, const Shortfall *shortfall, unsigned waived) {
    Cost least = COST_NEVER;
    for (int sampler = 0; sampler < inquiry->problem->sampler_count; sampler++) {
        if (!is_asked(inquiry->problem, shortfall, sampler))
            continue;
        Cost time = time_alone(inquiry, day, sampler, waived);
        least = LESSER(least, time);
    }
    return least;
}

/* Brings the rules in one at a time. The one that stops the last sampler is the one to change. */
static void find_binding_rule(const Inquiry *inquiry, Day day, Shortfall *shortfall) {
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
        Cost least = least_time_alone(inquiry, day, shortfall, stages[stage].waived);
        if (least == COST_NEVER) {
            shortfall->cause = stages[stage].cause;
            if (shortfall->cause == CAUSE_OUT_OF_REACH && is_stopped_by_break(inquiry, day, shortfall))
                shortfall->cause = CAUSE_BREAK;
            return;
        }
        shortfall->needed_s = least;
    }
}

/* Where tours pass midnight, whether a closure stops them depends on the hour at which they could come. */
static bool is_shut_all_night(const Inquiry *inquiry, Day day) {
    const Problem *problem = inquiry->problem;
    const Place *place = &problem->places[inquiry->site];
    if (!problem->has_nights || !(place_is_shut(place, day) || place_is_shut(place, day + 1)))
        return false;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (tour_is_possible_alone(problem, problem_slot(problem, day, sampler), inquiry->site))
            return false;
    return true;
}

static bool was_missed_today(const Problem *problem, Node site, Day day) {
    return day == 0 && problem->present && problem->present->misses[site] > 0;
}

/* The later in the list of causes, the nearer the site came to a visit on that day. */
static Cause cause_on_day(Inquiry *inquiry, Day day, bool is_served_alone) {
    const Problem *problem = inquiry->problem;
    const RevisitRule *rule = &problem->sites[inquiry->site].rule;
    if (was_missed_today(problem, inquiry->site, day))
        return CAUSE_MISSED_TODAY;
    if (!problem_is_open(problem, inquiry->site, day) || day_set_has(inquiry->visited, day) ||
        is_shut_all_night(inquiry, day))
        return CAUSE_SITE_CLOSED;
    bool anyone_will_do = !is_served_alone || (day == 0 && problem->present);
    bool anyone_works = false;
    for (int sampler = 0; sampler < problem->sampler_count && !anyone_works; sampler++)
        anyone_works = problem_works(problem, sampler, day) && (anyone_will_do || can_serve(inquiry, day, sampler));
    if (!anyone_works)
        return CAUSE_NOBODY_WORKS;
    if (rule->kind != REVISIT_ONCE && !revisit_allows(rule, inquiry->visited, day))
        return CAUSE_MIN_GAP;
    return CAUSE_NO_TIME_LEFT;
}

/* The first that meets the lapse, or NULL. A night's tour may meet the closure of the day after. */
static const DaySpan *closure_during(const Inquiry *inquiry, Lapse lapse) {
    const Site *site = &inquiry->problem->sites[inquiry->site];
    Day last = inquiry->problem->has_nights ? lapse.to + 1 : lapse.to;
    for (int i = 0; i < site->closure_count; i++)
        if (site->closures[i].to >= lapse.from && site->closures[i].from <= last)
            return &site->closures[i];
    return NULL;
}

/* That closure, if no day of the lapse could have had a visit. An earlier visit would only have made it shorter. */
static const DaySpan *closure_behind(Inquiry *inquiry, Lapse lapse, bool is_served_alone) {
    const DaySpan *closure = closure_during(inquiry, lapse);
    if (!closure)
        return NULL;
    for (Day day = lapse.from; day <= lapse.to; day++)
        if (cause_on_day(inquiry, day, is_served_alone) > CAUSE_NOBODY_WORKS)
            return NULL;
    return closure;
}

/* What is left of a day under way says little about the rules, and so does a weekday with no hours. */
static Day typical_day(const Inquiry *inquiry, Lapse lapse) {
    Day day = inquiry->problem->present ? inquiry->problem->days - 1 : lapse.to;
    while (inquiry->problem->has_weekday_hours && day > 0 && !problem_is_open(inquiry->problem, inquiry->site, day))
        day--;
    return day;
}

/* Of the day on which the site came nearest to a visit. */
static Cause nearest_cause(Inquiry *inquiry, Lapse lapse, bool is_served_alone) {
    Cause nearest = CAUSE_SITE_CLOSED;
    for (Day day = lapse.could_from; day <= lapse.to && nearest != CAUSE_NO_TIME_LEFT; day++) {
        Cause cause = cause_on_day(inquiry, day, is_served_alone);
        nearest = GREATER(nearest, cause);
    }
    return nearest;
}

static Shortfall explain(Inquiry *inquiry, Lapse lapse) {
    const Problem *problem = inquiry->problem;
    Shortfall shortfall = {.site = inquiry->site, .lapse = lapse, .needed_s = COST_NEVER};
    /* A site that was visited although nobody can serve it alone is reached by way of other sites. */
    bool is_served_alone = anyone_can_serve(inquiry);
    if (!is_served_alone && day_set_next(inquiry->visited, -1, problem->days) == problem->days) {
        find_binding_rule(inquiry, typical_day(inquiry, lapse), &shortfall);
        return shortfall;
    }
    shortfall.closure = closure_behind(inquiry, lapse, is_served_alone);
    if (shortfall.closure)
        shortfall.cause = CAUSE_CLOSURE;
    else if (revisit_was_overdue(&problem->sites[inquiry->site].rule, lapse))
        shortfall.cause = CAUSE_ALREADY_OVERDUE;
    else
        shortfall.cause = nearest_cause(inquiry, lapse, is_served_alone);
    return shortfall;
}

static void add_lapses(Shortfalls *shortfalls, Inquiry *inquiry) {
    Lapse lapses[MAX_LAPSES];
    int count =
        revisit_lapses(&inquiry->problem->sites[inquiry->site].rule, inquiry->visited, inquiry->problem->days, lapses);
    RESERVE(shortfalls->items, shortfalls->capacity, shortfalls->count + count);
    for (int i = 0; i < count; i++)
        shortfalls->items[shortfalls->count++] = explain(inquiry, lapses[i]);
}

Shortfalls shortfalls_explain(const Problem *problem, const DaySet *visited) {
    Shortfalls shortfalls = {0};
    for (Node site = 0; site < problem->site_count; site++)
        if (revisit_shortfall(&problem->sites[site].rule, &visited[site], problem->days) > 0)
            add_lapses(&shortfalls, &(Inquiry){problem, site, &visited[site], {UNTIMED}});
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
    Inquiry inquiry = {problem, pin->site, &(DaySet){{0}}, {UNTIMED}};
    const RevisitRule *rule = &problem->sites[pin->site].rule;
    Shortfall shortfall = {.site = pin->site,
                           .lapse = {.from = pin->day, .to = pin->day, .could_from = pin->day, .amount = 1},
                           .cause = CAUSE_OTHER_PINS,
                           .needed_s = COST_NEVER,
                           .pin = pin};
    bool anyone_works = false, anyone_can = false;
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        if (!may_keep(problem, pin, sampler))
            continue;
        anyone_works = true;
        if (time_alone(&inquiry, pin->day, sampler, 0) < COST_NEVER)
            anyone_can = true;
    }
    if (!revisit_in_season(rule, pin->day))
        shortfall.cause = CAUSE_OUT_OF_SEASON;
    else if (!problem_is_open(problem, pin->site, pin->day))
        shortfall.cause = was_missed_today(problem, pin->site, pin->day) ? CAUSE_MISSED_TODAY : CAUSE_SITE_CLOSED;
    else if (pin->day < rule->first_allowed)
        shortfall.cause = CAUSE_MIN_GAP;
    else if (!anyone_works)
        shortfall.cause = CAUSE_NOBODY_WORKS;
    else if (!anyone_can)
        find_binding_rule(&inquiry, pin->day, &shortfall);
    RESERVE(shortfalls->items, shortfalls->capacity, shortfalls->count + 1);
    shortfalls->items[shortfalls->count++] = shortfall;
}

static int nearest_sampler(const Problem *problem, const TravelBatch *homes, Node site) {
    Seconds times[MAX_SAMPLERS];
    travel_batch_to(homes, site, times);
    int nearest = 0;
    for (int sampler = 1; sampler < problem->sampler_count; sampler++)
        if (times[sampler] < times[nearest])
            nearest = sampler;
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
        Inquiry inquiry = {problem, site, &(DaySet){{0}}, {UNTIMED}};
        /* The nearest sampler usually can, which saves asking the others. */
        if (problem_is_done_today(problem, site) ||
            can_serve(&inquiry, problem->days - 1, nearest_sampler(problem, &homes, site)) ||
            anyone_can_serve(&inquiry))
            continue;
        int before = shortfalls.count;
        add_lapses(&shortfalls, &inquiry);
        shortfalls.count = LESSER(shortfalls.count, before + 1);
    }
    travel_batch_release(&homes);
    return shortfalls;
}
