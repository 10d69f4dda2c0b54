#include "solver/search/time_windows.h"

#include "solver/base/ranked.h"
#include "solver/search/site_window.h"

/* Timing every position of a long tour would cost more than it finds. */
enum { MOST_TIMED_POSITIONS = 3 };
enum { DAY_SHIFT, NIGHT_SHIFT, SHIFT_KINDS };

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
    uint32_t version;
    Node site;
    int position;
    TourEval eval;
} TimedInsertion;

typedef struct {
    uint32_t version; /* for which the gaps hold */
    int capacity;
    Gap *gaps;
    const SiteWindow *sites; /* for its weekday and shift */
    TimedInsertion last_found;
} RouteWindows;

struct TimeWindows {
    Routing *routing;
    RouteWindows *routes;
    SiteWindow *tables[SHIFT_KINDS][7]; /* by weekday too; only those that differ and are used */
};

static const SiteWindow *table_for(TimeWindows *windows, const Route *route) {
    const Subproblem *sub = &windows->routing->sub;
    bool is_night = shift_day_end(route->shift) > SECONDS_PER_DAY;
    int weekday = sub->problem->has_weekday_hours ? route->day % 7 : 0;
    SiteWindow **table = &windows->tables[is_night ? NIGHT_SHIFT : DAY_SHIFT][weekday];
    if (!*table) {
        *table = NEW_ARRAY(SiteWindow, sub->site_count);
        for (Node site = 0; site < sub->site_count; site++)
            (*table)[site] = site_window(sub->problem, subproblem_node(sub, site), route->day, is_night);
    }
    return *table;
}

static bool is_every_route_plain(const Routing *routing) {
    for (int index = 0; index < routing->sub.route_count; index++)
        if (!routing->routes[index].is_plain)
            return false;
    return true;
}

TimeWindows *time_windows_new(Routing *routing) {
    if (is_every_route_plain(routing))
        return NULL;
    TimeWindows *windows = NEW_ARRAY(TimeWindows, 1);
    *windows = (TimeWindows){.routing = routing, .routes = NEW_ARRAY(RouteWindows, routing->sub.route_count)};
    for (int index = 0; index < routing->sub.route_count; index++)
        windows->routes[index].sites = table_for(windows, &routing->routes[index]);
    return windows;
}

void time_windows_free(TimeWindows *windows) {
    if (!windows)
        return;
    for (int index = 0; index < windows->routing->sub.route_count; index++)
        free(windows->routes[index].gaps);
    free(windows->routes);
    for (int shift = 0; shift < SHIFT_KINDS; shift++)
        for (int weekday = 0; weekday < 7; weekday++)
            free(windows->tables[shift][weekday]);
    free(windows);
}

/* What the stops before each gap allow. */
static void measure_forward(const SiteWindow *sites, const Route *route, Gap *restrict gaps) {
    Cost until_last_s = route->busy_s - route->legs[route->count];
    Cost leaving = route->shift->earliest_start_s, busy_s = 0;
    Cost latest_departure = COST_NEVER, holding_slack_s = COST_NEVER;
    for (int i = 0;; i++) {
        gaps[i].earliest_leaving = leaving;
        gaps[i].busy_s = busy_s;
        gaps[i].latest_departure = latest_departure;
        gaps[i].holding_slack_s = holding_slack_s;
        if (i == route->count)
            break;
        const SiteWindow *site = &sites[route->nodes[i + 1]];
        leaving = site_window_next(site, leaving + route->legs[i]) + site->service_s;
        latest_departure = LESSER(latest_departure, site->closes_s - busy_s - route->legs[i]);
        busy_s += route->legs[i] + site->service_s;
        holding_slack_s = LESSER(holding_slack_s, site->holding_s - (until_last_s - busy_s));
    }
}

/* And the stops after it. */
static void measure_backward(const SiteWindow *sites, const Route *route, Gap *restrict gaps) {
    const Sampler *sampler = route->person;
    Cost start = route->shift->earliest_start_s, latest = route->shift->latest_end_s;
    Cost earliest_return = 0, delay_s = COST_NEVER;
    for (int i = route->count;; i--) {
        gaps[i].latest_arriving = latest;
        gaps[i].earliest_return = earliest_return;
        gaps[i].delay_s = delay_s;
        if (i == 0)
            break;
        const SiteWindow *site = &sites[route->nodes[i]];
        latest = site_window_previous(site, latest - route->legs[i] - site->service_s);
        earliest_return = GREATER(earliest_return, gaps[i].earliest_leaving + route->busy_s - gaps[i].busy_s);
        Cost slack_s = latest - (gaps[i].busy_s - site->service_s) - sampler->break_s - start;
        Cost own_delay_s = gaps[i].busy_s > sampler->break_after_s ? slack_s : COST_NEVER;
        delay_s = LESSER(delay_s, own_delay_s);
    }
}

static void measure_gaps(RouteWindows *own, const Route *route) {
    RESERVE(own->gaps, own->capacity, route->count + 1);
    measure_forward(own->sites, route, own->gaps);
    measure_backward(own->sites, route, own->gaps);
}

static inline const Gap *gaps_of(TimeWindows *windows, int index) {
    RouteWindows *own = &windows->routes[index];
    if (own->version != windows->routing->versions[index]) {
        own->version = windows->routing->versions[index];
        measure_gaps(own, &windows->routing->routes[index]);
    }
    return own->gaps;
}

/* One site, held against the gaps of one route. */
typedef struct {
    const Route *route;
    const Gap *gaps;
    const Sampler *sampler;
    const SiteWindow *site;
    Rows rows;
    Cost last_delivery_s; /* from the route's last stop to the nearest laboratory */
    double travel_factor; /* 1 with duties, whose legs hold time on site, which is not slowed */
} Trial;

static inline Trial trial_of(TimeWindows *windows, int index, Node site, Rows rows) {
    const Route *route = &windows->routing->routes[index];
    const SiteWindow *sites = windows->routes[index].sites;
    return (Trial){.route = route,
                   .gaps = gaps_of(windows, index),
                   .sampler = route->person,
                   .site = &sites[site],
                   .rows = rows,
                   .last_delivery_s = route->count > 0 ? sites[route->nodes[route->count]].to_laboratory_s : 0,
                   .travel_factor = windows->routing->sub.problem->has_duties ? 1 : route->shift->travel_factor};
}

static inline Cost with_break(const Sampler *sampler, Cost busy_s, Cost duration_s) {
    if (duration_s <= sampler->break_after_s)
        return duration_s;
    return GREATER(duration_s, busy_s + sampler->break_s);
}

/* Whether the samples before the gap, and the site's own, could reach a laboratory in time. */
static inline bool keeps_holding_times(const Trial *trial, int at, Cost in_s, Cost added_s) {
    const Route *route = trial->route;
    const SiteWindow *site = trial->site;
    const Gap *gap = &trial->gaps[at];
    Cost until_leaving_s = in_s + site->service_s;
    if (at == route->count)
        return until_leaving_s + site->to_laboratory_s <= gap->holding_slack_s &&
               site->to_laboratory_s <= site->holding_s;
    Cost until_last_s = route->busy_s + added_s - route->legs[route->count] - gap->busy_s - until_leaving_s;
    return added_s + trial->last_delivery_s <= gap->holding_slack_s &&
           until_last_s + trial->last_delivery_s <= site->holding_s;
}

/* Slowed legs are not in the gaps. Rounding may take two seconds off them. */
static inline Cost slowed_busy_s(const Trial *trial, Cost added_s) {
    TourEval eval = trial->route->eval;
    Cost service_s = trial->site->service_s;
    Cost detour_s = (Cost)((double)(added_s - service_s) * trial->travel_factor) - 2;
    return eval.duration_s - eval.waiting_s - trial->sampler->break_s + service_s + detour_s;
}

/* The least that the route could last with the site in that gap; or COST_NEVER if the bounds rule the gap out, or that
 * is `enough` or more. */
static inline Cost duration_through(const Trial *trial, int at, Cost enough) {
    const Route *route = trial->route;
    const Sampler *sampler = trial->sampler;
    const Gap *gap = &trial->gaps[at];
    Cost in_s = trial->rows.to[route->nodes[at]];
    Cost out_s = trial->rows.from[route->nodes[at + 1]];
    Cost service_s = trial->site->service_s;
    Cost added_s = in_s + out_s - route->legs[at] + service_s;
    Cost busy_s = route->busy_s + added_s;
    if (with_break(sampler, busy_s, busy_s) >= enough || in_s == NO_ROAD || out_s == NO_ROAD || added_s > gap->delay_s)
        return COST_NEVER;

    Cost until_start_s = gap->busy_s + in_s;
    Cost arrival = gap->earliest_leaving + in_s;
    if (until_start_s + service_s > sampler->break_after_s)
        arrival = GREATER(arrival, trial->gaps[0].earliest_leaving + until_start_s + sampler->break_s);
    Cost earliest_start = site_window_next(trial->site, arrival);
    Cost latest_start = site_window_previous(trial->site, gap->latest_arriving - out_s - service_s);
    if (earliest_start > latest_start || !keeps_holding_times(trial, at, in_s, added_s))
        return COST_NEVER;

    Cost earliest_return = GREATER(gap->earliest_return, earliest_start + busy_s - until_start_s);
    Cost latest_departure = LESSER(gap->latest_departure, latest_start - until_start_s);
    if (trial->travel_factor > 1)
        busy_s = GREATER(busy_s, slowed_busy_s(trial, added_s));
    Cost duration_s = with_break(sampler, busy_s, GREATER(busy_s, earliest_return - latest_departure));
    return duration_s < enough ? duration_s : COST_NEVER;
}

Cost time_windows_estimate_insertion(TimeWindows *windows, int index, Node site, int *position) {
    Subproblem *sub = &windows->routing->sub;
    const Route *route = &windows->routing->routes[index];
    assert(*position >= 1 && *position <= route->count + 1);
    Rows rows = submatrix_rows(&sub->matrix, site);
    int nearest = *position - 1;
    Seconds detour_s = rows.to[route->nodes[nearest]] + rows.from[route->nodes[nearest + 1]] - route->legs[nearest];
    Cost busy_s = route->busy_s + detour_s + sub->sites[site].service_s;
    Cost floor = with_break(route->person, busy_s, busy_s);
    Cost enough = route->limit_s + 1;
    if (floor >= enough)
        return COST_NEVER;
    Trial trial = trial_of(windows, index, site, rows);
    Cost best = duration_through(&trial, nearest, enough);
    /* Only the gaps between the last that is too early and the first that is too late can pass. */
    for (int gap = 0; gap <= route->count && best > floor; gap++) {
        if (trial.gaps[gap].earliest_leaving > trial.site->closes_s)
            break;
        if (trial.gaps[gap].latest_arriving < trial.site->opens_s)
            continue;
        Cost duration_s = duration_through(&trial, gap, LESSER(best, enough));
        if (duration_s < best) {
            best = duration_s;
            *position = gap + 1;
        }
    }
    return best < COST_NEVER ? best - route->eval.duration_s : COST_NEVER;
}

/* Lists the positions with the lowest bounds, in order, and returns how many. */
static int shortlist_positions(const Trial *trial, Ranked list[MOST_TIMED_POSITIONS]) {
    int count = 0;
    for (int gap = 0; gap <= trial->route->count; gap++) {
        bool is_full = count == MOST_TIMED_POSITIONS;
        Cost duration_s = duration_through(trial, gap, is_full ? list[count - 1].key : trial->route->limit_s + 1);
        if (duration_s == COST_NEVER)
            continue;
        if (!is_full)
            count++;
        int at = count - 1;
        for (; at > 0 && list[at - 1].key > duration_s; at--)
            list[at] = list[at - 1];
        list[at] = (Ranked){duration_s, gap + 1};
    }
    return count;
}

Cost time_windows_best_insertion(TimeWindows *windows, int index, Node site, int *position) {
    Routing *routing = windows->routing;
    const Route *route = &routing->routes[index];
    Trial trial = trial_of(windows, index, site, submatrix_rows(&routing->sub.matrix, site));
    Ranked list[MOST_TIMED_POSITIONS];
    int count = shortlist_positions(&trial, list);
    TourEval best = IMPOSSIBLE_TOUR;
    for (int i = 0; i < count && list[i].key < best.duration_s; i++) {
        TourEval eval = routing_evaluate(routing, route, site, list[i].item);
        if (eval.duration_s < best.duration_s) {
            best = eval;
            *position = list[i].item;
        }
    }
    windows->routes[index].last_found = (TimedInsertion){routing->versions[index], site, *position, best};
    return tour_eval_is_possible(best) ? best.duration_s - route->eval.duration_s : COST_NEVER;
}

TourEval time_windows_recall(const TimeWindows *windows, int index, Node site, int position) {
    const TimedInsertion *found = &windows->routes[index].last_found;
    if (found->version == windows->routing->versions[index] && found->site == site && found->position == position)
        return found->eval;
    return IMPOSSIBLE_TOUR;
}

TourEval time_windows_bound(TimeWindows *windows, int index) {
    const Route *route = &windows->routing->routes[index];
    const Sampler *sampler = route->person;
    const Gap *gaps = gaps_of(windows, index);
    Cost span_s = gaps[0].earliest_return - gaps[route->count].latest_departure;
    TourEval bound = route->eval;
    bound.duration_s = with_break(sampler, route->busy_s, GREATER(route->busy_s, span_s));
    Cost break_s = bound.duration_s > sampler->break_after_s ? sampler->break_s : 0;
    bound.waiting_s = bound.duration_s - route->busy_s - break_s;
    return bound;
}
