#include "solver/shortfall.h"

#include "solver/timing.h"
#include "solver/travel.h"

/* Who could serve a site on a tour of its own. Samplers are timed only when asked about: a problem may have millions of
 * such pairs. */
typedef struct {
    const Problem *problem;
    Node site;
    bool was_visited;
    Cost alone_s[MAX_SAMPLERS]; /* -1 until timed */
} Reach;

static Cost time_alone(Reach *reach, int sampler) {
    if (reach->alone_s[sampler] < 0)
        reach->alone_s[sampler] = tour_time(reach->problem, sampler, &reach->site, 1, NULL);
    return reach->alone_s[sampler];
}

static bool can_serve(Reach *reach, int sampler) {
    const Problem *problem = reach->problem;
    return tour_fits(problem, sampler, travel_seconds(problem, problem_home(problem, sampler), reach->site)) &&
           tour_fits(problem, sampler, time_alone(reach, sampler));
}

static bool anyone_can_serve(Reach *reach) {
    for (int sampler = 0; sampler < reach->problem->sampler_count; sampler++)
        if (can_serve(reach, sampler))
            return true;
    return false;
}

static Shortfall explain(Reach *reach, Lapse lapse) {
    const Problem *problem = reach->problem;
    Shortfall shortfall = {reach->site, lapse, CAUSE_SITE_CLOSED, COST_NEVER};
    /* A site that was visited although nobody can serve it alone is reached by way of other sites. */
    bool is_served_alone = anyone_can_serve(reach);
    if (!is_served_alone && !reach->was_visited) {
        for (int sampler = 0; sampler < problem->sampler_count; sampler++)
            shortfall.needed_s = LESSER(shortfall.needed_s, time_alone(reach, sampler));
        shortfall.cause = shortfall.needed_s == COST_NEVER ? CAUSE_NO_ROAD : CAUSE_OUT_OF_REACH;
        return shortfall;
    }
    const RevisitRule *rule = &problem->sites[reach->site].rule;
    if (lapse.could_from == 0 && rule->last_visit + rule->max_gap_days < 0) {
        shortfall.cause = CAUSE_ALREADY_OVERDUE;
        return shortfall;
    }
    for (Day day = lapse.could_from; day <= lapse.to && shortfall.cause != CAUSE_NO_TIME_LEFT; day++) {
        if (!problem_is_open(problem, reach->site, day))
            continue;
        shortfall.cause = CAUSE_NOBODY_WORKS;
        for (int sampler = 0; sampler < problem->sampler_count && shortfall.cause != CAUSE_NO_TIME_LEFT; sampler++)
            if (problem_works(problem, sampler, day) && (!is_served_alone || can_serve(reach, sampler)))
                shortfall.cause = CAUSE_NO_TIME_LEFT;
    }
    return shortfall;
}

Shortfalls shortfalls_explain(const Problem *problem, const Verdict *verdict) {
    Shortfalls shortfalls = {0};
    for (Node site = 0; site < problem->site_count; site++) {
        if (verdict->shortfall[site] == 0)
            continue;
        const DaySet *visited = &verdict->visited[site];
        Reach reach = {problem, site, day_set_next(visited, -1, problem->days) < problem->days, {0}};
        for (int sampler = 0; sampler < problem->sampler_count; sampler++)
            reach.alone_s[sampler] = -1;
        Lapse lapses[MAX_DAYS];
        int count = revisit_lapses(&problem->sites[site].rule, visited, problem->days, lapses);
        RESERVE(shortfalls.items, shortfalls.capacity, shortfalls.count + count);
        for (int i = 0; i < count; i++)
            shortfalls.items[shortfalls.count++] = explain(&reach, lapses[i]);
    }
    return shortfalls;
}
