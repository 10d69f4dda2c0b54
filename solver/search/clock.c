#include "solver/search/clock.h"

#include <stdlib.h>

#include "solver/base/ranked.h"
#include "solver/rules/hours.h"

/* Timing every position of a long tour would cost more than it finds. */
enum { MOST_TIMED_POSITIONS = 3 };

/* What the gap after a node allows. Each is a bound, so that no possible insertion is ruled out. */
typedef struct {
    Cost earliest_leaving, latest_arriving;
    Cost busy_s;           /* from departure until leaving, with no waiting */
    Cost latest_departure; /* by the hours of the stops so far */
    Cost earliest_return;  /* by the hours of the stops to come */
    Cost delay_s;          /* the most for the stops to come that lie after the break */
    Cost holding_slack_s;  /* by which the samples taken so far can be kept longer */
} Gap;

typedef struct {
    uint32_t version; /* for which the gaps hold */
    Gap *gaps;
    int capacity;
    const struct SiteClock *sites; /* for its weekday and shift */
    struct {
        uint32_t version;
        Node site;
        int position;
        Timing timing;
    } found;
} RouteClock;

/* A site's hours, as one span with its longest pause: that can be read with no branch and no pointer to follow. */
typedef struct SiteClock {
    Cost opens_s, closes_s;
    Seconds pause_from_s, pause_to_s;
    Seconds service_s, to_laboratory_s; /* the nearest */
    Cost holding_s;
} SiteClock;

static inline Cost next_start(const SiteClock *site, Cost time) {
    time = GREATER(time, site->opens_s);
    return ((time > site->pause_from_s) & (time < site->pause_to_s)) ? site->pause_to_s : time;
}

static inline Cost previous_start(const SiteClock *site, Cost time) {
    time = LESSER(time, site->closes_s);
    return ((time > site->pause_from_s) & (time < site->pause_to_s)) ? site->pause_from_s : time;
}

/* A duty's turn comes after the time on site, and may come before or after each of the others. */
static Cost other_duties_s(const Problem *problem, Node node) {
    const Site *site = &problem->sites[node];
    Cost sum = 0;
    for (Node other = site->leader; other < site->leader + site->duty_count; other++)
        sum += other != node ? problem->places[other].service_s : 0;
    return LESSER(sum, MAX_LEG_S);
}

static SiteClock site_clock(const Problem *problem, Node node, Day day, bool is_night) {
    const Place *place = &problem->places[node];
    const Site *site = &problem->sites[node];
    Cost others_s = other_duties_s(problem, node);
    SiteClock clock = {
        0, NO_TOUR_LIMIT, 0, 0, place->service_s, 0, site->holding_s > 0 ? site->holding_s + others_s : NO_TOUR_LIMIT};
    Hours room[WINDOWS_ROOM];
    HoursQuery query = {day, site->on_site_s + place->service_s, is_night ? 2 * SECONDS_PER_DAY : 0, false, true};
    Windows windows = place->hours_count > 0 ? hours_around(problem, place, query, room) : (Windows){0};
    clock.closes_s = place->hours_count > 0 ? -1 : clock.closes_s;
    for (int i = 0; i < windows.count; i++) {
        Cost opens_s = windows.items[i].opens_s + site->on_site_s;
        if (i > 0 && opens_s - clock.closes_s > clock.pause_to_s - clock.pause_from_s) {
            clock.pause_from_s = (Seconds)clock.closes_s;
            clock.pause_to_s = (Seconds)opens_s;
        }
        clock.opens_s = i == 0 ? opens_s : clock.opens_s;
        clock.closes_s = windows.items[i].closes_s + site->on_site_s + others_s;
    }
    for (int i = 0; i < problem->laboratory_count; i++) {
        Seconds leg = travel_seconds(problem, node, problem_laboratory(problem, i));
        clock.to_laboratory_s = i == 0 ? leg : LESSER(leg, clock.to_laboratory_s);
    }
    return clock;
}

struct ClockCache {
    RouteClock *routes;
    int count;
    SiteClock *tables[2][7]; /* by day or night and by weekday; only those that differ and are used */
};

ClockCache *clock_cache_new(const Patch *patch) {
    const Problem *problem = patch->problem;
    ClockCache *cache = NEW_ARRAY(ClockCache, 1);
    *cache = (ClockCache){.routes = NEW_ARRAY(RouteClock, patch->route_count), .count = patch->route_count};
    for (int index = 0; index < patch->route_count; index++) {
        const Route *route = &patch->routes[index];
        bool is_night = shift_day_end(route->shift) > SECONDS_PER_DAY;
        SiteClock **table = &cache->tables[is_night][problem->has_weekday_hours ? route->day % 7 : 0];
        if (!*table) {
            *table = NEW_ARRAY(SiteClock, patch->site_count);
            for (Node site = 0; site < patch->site_count; site++)
                (*table)[site] = site_clock(problem, patch->matrix.places.nodes[site], route->day, is_night);
        }
        cache->routes[index].sites = *table;
    }
    return cache;
}

void clock_cache_free(ClockCache *cache) {
    if (!cache)
        return;
    for (int i = 0; i < cache->count; i++)
        free(cache->routes[i].gaps);
    free(cache->routes);
    for (int i = 0; i < 2 * 7; i++)
        free(cache->tables[i / 7][i % 7]);
    free(cache);
}

static void measure_gaps(const SiteClock *sites, const Route *route, Gap *restrict gaps) {
    const Sampler *sampler = route->person;
    Cost start = route->shift->earliest_start_s;
    Cost until_last = route->busy_s - route->legs[route->count];
    Cost leaving = start, busy = 0, latest_departure = COST_NEVER, holding_slack = COST_NEVER;
    for (int i = 0;; i++) {
        gaps[i].earliest_leaving = leaving;
        gaps[i].busy_s = busy;
        gaps[i].latest_departure = latest_departure;
        gaps[i].holding_slack_s = holding_slack;
        if (i == route->count)
            break;
        const SiteClock *site = &sites[route->nodes[i + 1]];
        leaving = next_start(site, leaving + route->legs[i]) + site->service_s;
        latest_departure = LESSER(latest_departure, site->closes_s - busy - route->legs[i]);
        busy += route->legs[i] + site->service_s;
        holding_slack = LESSER(holding_slack, site->holding_s - (until_last - busy));
    }
    Cost latest = route->shift->latest_end_s, earliest_return = 0, delay = COST_NEVER;
    for (int i = route->count;; i--) {
        gaps[i].latest_arriving = latest;
        gaps[i].earliest_return = earliest_return;
        gaps[i].delay_s = delay;
        if (i == 0)
            break;
        const SiteClock *site = &sites[route->nodes[i]];
        latest = previous_start(site, latest - route->legs[i] - site->service_s);
        earliest_return = GREATER(earliest_return, gaps[i].earliest_leaving + route->busy_s - gaps[i].busy_s);
        Cost after_break = latest - (gaps[i].busy_s - site->service_s) - sampler->break_s - start;
        delay = LESSER(delay, gaps[i].busy_s > sampler->break_after_s ? after_break : COST_NEVER);
    }
}

static const Gap *gaps_of(Patch *patch, int index) {
    RouteClock *clock = &patch->clocks->routes[index];
    if (clock->version != patch->versions[index]) {
        clock->version = patch->versions[index];
        RESERVE(clock->gaps, clock->capacity, patch->routes[index].count + 1);
        measure_gaps(clock->sites, &patch->routes[index], clock->gaps);
    }
    return clock->gaps;
}

/* One site, held against the gaps of one route. */
typedef struct {
    const Route *route;
    const Gap *gaps;
    const Sampler *sampler;
    const SiteClock *site;
    Rows rows;
    Cost last_delivery_s;
    double travel_factor;
    bool has_duties; /* legs then hold time on site, which is not slowed */
} Fitting;

static Fitting fitting_of(Patch *patch, int index, Node site, Rows rows) {
    const Route *route = &patch->routes[index];
    const Sampler *sampler = route->person;
    const SiteClock *sites = patch->clocks->routes[index].sites;
    return (Fitting){route,
                     gaps_of(patch, index),
                     sampler,
                     &sites[site],
                     rows,
                     route->count > 0 ? sites[route->nodes[route->count]].to_laboratory_s : 0,
                     route->shift->travel_factor,
                     patch->problem->has_duties};
}

static inline Cost with_break(const Sampler *sampler, Cost busy_s, Cost duration_s) {
    return duration_s > sampler->break_after_s ? GREATER(duration_s, busy_s + sampler->break_s) : duration_s;
}

/* The least that the route could then last, or COST_NEVER if the clock rules the gap out or that is `enough` or more.
 */
static inline Cost duration_through(const Fitting *fitting, int at, Cost enough) {
    const Route *route = fitting->route;
    const Gap *gap = &fitting->gaps[at];
    Cost in = fitting->rows.to[route->nodes[at]], out = fitting->rows.from[route->nodes[at + 1]];
    Cost service = fitting->site->service_s, added = in + out - route->legs[at] + service, busy = route->busy_s + added;
    if (with_break(fitting->sampler, busy, busy) >= enough || in == NO_ROAD || out == NO_ROAD || added > gap->delay_s)
        return COST_NEVER;
    Cost to_start = gap->busy_s + in, arrival = gap->earliest_leaving + in;
    if (to_start + service > fitting->sampler->break_after_s)
        arrival = GREATER(arrival, fitting->gaps[0].earliest_leaving + to_start + fitting->sampler->break_s);
    Cost start = next_start(fitting->site, arrival),
         latest_start = previous_start(fitting->site, gap->latest_arriving - out - service);
    bool is_last = at == route->count;
    Cost delivery = is_last ? fitting->site->to_laboratory_s : fitting->last_delivery_s;
    Cost to_last = is_last ? 0 : busy - route->legs[route->count] - to_start - service;
    if (start > latest_start || (is_last ? in + service : added) + delivery > gap->holding_slack_s ||
        to_last + delivery > fitting->site->holding_s)
        return COST_NEVER;
    Cost span =
        GREATER(gap->earliest_return, start + busy - to_start) - LESSER(gap->latest_departure, latest_start - to_start);
    /* Slowed legs are not in the gaps. Rounding may take two seconds off them. */
    if (fitting->travel_factor > 1 && !fitting->has_duties)
        busy = GREATER(busy, route->duration_s - route->waiting_s - fitting->sampler->break_s + service +
                                 (Cost)((double)(added - service) * fitting->travel_factor) - 2);
    Cost duration = with_break(fitting->sampler, busy, GREATER(busy, span));
    return duration < enough ? duration : COST_NEVER;
}

Cost clock_estimate(Patch *patch, int index, Node site, Rows rows, Detour least, int *position) {
    const Route *route = &patch->routes[index];
    Cost busy = route->busy_s + least.added_s + patch->sites[site].service_s;
    Cost floor = with_break(route->person, busy, busy), enough = route->limit_s + 1;
    if (floor >= enough)
        return COST_NEVER;
    Fitting fitting = fitting_of(patch, index, site, rows);
    Cost best = duration_through(&fitting, least.gap, enough);
    *position = least.gap + 1;
    /* Only the gaps between the last that is too early and the first that is too late can pass. */
    for (int gap = 0;
         gap <= route->count && best > floor && fitting.gaps[gap].earliest_leaving <= fitting.site->closes_s; gap++) {
        if (fitting.gaps[gap].latest_arriving < fitting.site->opens_s)
            continue;
        Cost duration = duration_through(&fitting, gap, LESSER(best, enough));
        *position = duration < best ? gap + 1 : *position;
        best = LESSER(best, duration);
    }
    return best < COST_NEVER ? best - route->duration_s : COST_NEVER;
}

Timing clock_bound(Patch *patch, int index) {
    const Route *route = &patch->routes[index];
    const Sampler *sampler = route->person;
    const Gap *gaps = gaps_of(patch, index);
    Cost span = gaps[0].earliest_return - gaps[route->count].latest_departure;
    Cost duration = with_break(sampler, route->busy_s, GREATER(route->busy_s, span));
    return (Timing){duration, duration - route->busy_s - (duration > sampler->break_after_s ? sampler->break_s : 0)};
}

Cost clock_best_insertion(Patch *patch, int index, Node site, int *position) {
    const Route *route = &patch->routes[index];
    Fitting fitting = fitting_of(patch, index, site, submatrix_rows(&patch->matrix, site));
    Ranked list[MOST_TIMED_POSITIONS];
    int count = 0;
    for (int gap = 0; gap <= route->count; gap++) {
        Cost duration =
            duration_through(&fitting, gap, count == MOST_TIMED_POSITIONS ? list[count - 1].key : route->limit_s + 1);
        if (duration == COST_NEVER)
            continue;
        int at = count < MOST_TIMED_POSITIONS ? count++ : count - 1;
        for (; at > 0 && list[at - 1].key > duration; at--)
            list[at] = list[at - 1];
        list[at] = (Ranked){duration, gap};
    }
    Timing best = {COST_NEVER, 0};
    for (int i = 0; i < count && list[i].key < best.duration_s; i++) {
        Timing timing = route_time(patch, route, site, list[i].item + 1);
        if (timing.duration_s < best.duration_s) {
            best = timing;
            *position = list[i].item + 1;
        }
    }
    RouteClock *clock = &patch->clocks->routes[index];
    clock->found.version = patch->versions[index];
    clock->found.site = site;
    clock->found.position = *position;
    clock->found.timing = best;
    return best.duration_s < COST_NEVER ? best.duration_s - route->duration_s : COST_NEVER;
}

Timing clock_recall(const Patch *patch, int route, Node site, int position) {
    const RouteClock *clock = patch->clocks ? &patch->clocks->routes[route] : NULL;
    if (clock && clock->found.version == patch->versions[route] && clock->found.site == site &&
        clock->found.position == position)
        return clock->found.timing;
    return (Timing){COST_NEVER, 0};
}
