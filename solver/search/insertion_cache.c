#include "solver/search/insertion_cache.h"

#include "solver/search/scan.h"

/* Of 12 bytes each. Past that, there are no blocks, and sites share lines. */
#define MOST_ENTRIES ((int64_t)6 << 20)

enum { MOST_SITES_IN_BLOCKS = 2500, NEAR_SITES = 16, FEW_ROUTES = 12 };

/* A line has two halves of so many cells, by route and then by day: the times, and where they are found. */
static int64_t cells_in_a_half(const Subproblem *sub) {
    return sub->route_count + sub->days;
}

/* On a single day, or with duties, a site is priced in few tours, and its neighbours' entries are stale before they are
 * wanted. */
static bool suits_blocks(const Routing *routing) {
    const Subproblem *sub = &routing->sub;
    if (sub->days == 1 || sub->problem->has_duties)
        return false;
    if (sub->site_count > MOST_SITES_IN_BLOCKS || sub->site_count * cells_in_a_half(sub) > MOST_ENTRIES)
        return false;
    for (int route = 0; route < sub->route_count; route++)
        if (routing->routes[route].limit_s >= UINT16_MAX)
            return false;
    return true;
}

void insertion_cache_init(InsertionCache *cache, Routing *routing, Kernel widest) {
    const Subproblem *sub = &routing->sub;
    int64_t cells = cells_in_a_half(sub);
    *cache = (InsertionCache){.routing = routing, .scanner = scanner_choose(widest)};
    if (suits_blocks(routing)) {
        cache->blocks = blocks_new(sub);
        cache->lanes = LANE_COUNT;
        cache->line_count = cache->blocks->count;
    } else {
        int64_t lines = LESSER(sub->site_count, MOST_ENTRIES / cells);
        cache->lanes = 1;
        cache->line_count = (int)GREATER(lines, 1);
    }
    cache->lines = ALIGNED_ARRAY(int32_t, 2 * cells * cache->lanes * cache->line_count);
    cache->line_owner = NEW_ARRAY(int, cache->line_count);
    for (int line = 0; line < cache->line_count; line++)
        cache->line_owner[line] = -1;
    cache->seen = NEW_ARRAY(uint32_t, (int64_t)cache->line_count * sub->route_count + SCAN_SPARE);
    cache->stale = NEW_ARRAY(int, sub->route_count + SCAN_SPARE);
    cache->marks = NEW_ARRAY(uint32_t, sub->route_count + 1);
}

void insertion_cache_release(InsertionCache *cache) {
    blocks_free(cache->blocks);
    free(cache->lines);
    free(cache->line_owner);
    free(cache->seen);
    free(cache->stale);
    free(cache->marks);
}

static void find_least(const InsertionCache *cache, Day day) {
    const Insertions insertions = cache->current;
    const int *day_starts = cache->routing->sub.day_starts;
    int best = day_starts[day];
    Seconds least_s = PRICE_NEVER;
    for (int route = day_starts[day]; route < day_starts[day + 1]; route++) {
        Seconds added_s = *insertion_added_s(&insertions, route);
        best = added_s < least_s ? route : best;
        least_s = LESSER(least_s, added_s);
    }
    *insertion_least_s(&insertions, day) = least_s;
    *insertion_least_route(&insertions, day) = best;
}

static Seconds as_entry(Cost added_s) {
    return added_s == COST_NEVER ? PRICE_NEVER : price_bounded(added_s);
}

void insertion_cache_revise(InsertionCache *cache, int route, Cost added_s, int position) {
    Seconds *entry = insertion_added_s(&cache->current, route);
    *insertion_position(&cache->current, route) = position;
    if (*entry == as_entry(added_s))
        return;
    *entry = as_entry(added_s);
    find_least(cache, cache->routing->routes[route].day);
}

/* Service may take the place of waiting. */
static Cost room_in(const Route *route) {
    return route->limit_s - route->eval.duration_s + route->eval.waiting_s;
}

/* Between coordinates a detour saves nothing, but for a second of rounding. */
static bool is_too_full(const Subproblem *sub, const Route *route, Seconds service_s) {
    return service_s - 1 > room_in(route) && sub->problem->travel.model != TRAVEL_MATRIX;
}

static inline Detour least_detour(const InsertionCache *cache, const Route *route, Rows rows) {
    if (route->count == 0)
        return (Detour){.added_s = rows.to[route->nodes[0]] + rows.from[route->nodes[1]] - route->legs[0]};
    return cache->scanner->least_detour(route->nodes, route->legs, route->count + 1, rows.to, rows.from);
}

/* COST_NEVER if the route cannot take the site. */
static Cost added_by_site(const InsertionCache *cache, bool ignores_limits, Node site, Rows rows, const Route *route,
                          int *position) {
    const Subproblem *sub = &cache->routing->sub;
    const LocalSite *local = &sub->sites[site];
    if (is_too_full(sub, route, local->service_s) && !ignores_limits)
        return COST_NEVER;
    if (local->demand > route->spare_capacity || route_bars(route, local))
        return COST_NEVER;
    Detour detour = least_detour(cache, route, rows);
    Cost added_s = (Cost)detour.added_s + local->service_s;
    *position = detour.gap + 1;
    if (ignores_limits)
        return added_s;
    if (!route->is_plain)
        *position += POSITION_UNCHECKED;
    bool lacks_road = detour.added_s > 2 * MAX_LEG_S;
    if (added_s > room_in(route) || lacks_road)
        return COST_NEVER;
    return added_s - route->eval.waiting_s;
}

/* Keeps the stale routes that pass near the site, are empty, or have been edited; and returns how many. The others are
 * ruled out for now, and stay stale. */
static int keep_near_routes(InsertionCache *cache, Node site, uint32_t *seen, int count) {
    Routing *routing = cache->routing;
    assert(routing->sub.days == 1);
    const Node *neighbours = submatrix_neighbours(&routing->sub.matrix, site);
    uint32_t *marks = cache->marks - NO_ROUTE;
    uint32_t mark = ++cache->last_mark;
    for (int i = 1; i < LESSER(routing->sub.matrix.neighbour_count, NEAR_SITES); i++)
        marks[routing_route_of(routing, neighbours[i], 0)] = mark;
    int kept = 0;
    for (int i = 0; i < count; i++) {
        int index = cache->stale[i];
        const Route *route = &routing->routes[index];
        *insertion_added_s(&cache->current, index) = PRICE_NEVER;
        seen[index] = 0;
        /* With no branch, as it could not be foreseen. */
        bool is_kept = (marks[index] == mark) | route->is_edited | (route->count == 0);
        cache->stale[kept] = index;
        kept += is_kept;
    }
    return kept;
}

static void renew_site(InsertionCache *cache, const InsertionMode *mode, Node site, uint32_t *seen, int count) {
    Routing *routing = cache->routing;
    Day first = routing->routes[cache->stale[0]].day;
    Day last = routing->routes[cache->stale[count - 1]].day;
    if (count > FEW_ROUTES && mode->near_routes_only)
        count = keep_near_routes(cache, site, seen, count);
    Rows rows = submatrix_rows(&routing->sub.matrix, site);
    for (int i = 0; i < count; i++) {
        int index = cache->stale[i];
        Cost added_s = added_by_site(cache, mode->ignores_limits, site, rows, &routing->routes[index],
                                     insertion_position(&cache->current, index));
        *insertion_added_s(&cache->current, index) = as_entry(added_s);
        /* The rest of a block is still stale. */
        seen[index] = cache->blocks ? 0 : routing->versions[index];
    }
    for (Day day = first; day <= last; day++)
        find_least(cache, day);
}

static void price_lane_by_lane(InsertionCache *cache, int number, const Route *route, Lanes *added_s,
                               Lanes *positions) {
    Subproblem *sub = &cache->routing->sub;
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        Node site = blocks_site_in_lane(sub, number, lane);
        Rows rows = submatrix_rows(&sub->matrix, site);
        added_s->at[lane] = as_entry(added_by_site(cache, false, site, rows, route, &positions->at[lane]));
    }
}

/* A route does not, if a removal has made it too long, say by a missing road. */
static bool fits_in_16_bits(const Route *route) {
    Cost room_s = room_in(route);
    return route->busy_s < UINT16_MAX && route->busy_s + room_s < UINT16_MAX && room_s >= INT16_MIN;
}

static RouteView view_of(const Route *route) {
    int64_t most_demand = LESSER(route->spare_capacity, INT32_MAX);
    return (RouteView){.nodes = route->nodes,
                       .legs = route->legs,
                       .gaps = route->count + 1,
                       .busy_s = (Seconds)route->busy_s,
                       .most_added_s = (Seconds)room_in(route),
                       .rebate_s = (Seconds)route->eval.waiting_s,
                       .most_demand = (int32_t)GREATER(most_demand, -1),
                       .first_gap = route->is_plain ? 1 : 1 + POSITION_UNCHECKED};
}

static void price_block(InsertionCache *cache, int number, const Route *route, Lanes *added_s, Lanes *positions) {
    const Subproblem *sub = &cache->routing->sub;
    const Block *block = &cache->blocks->all[number];
    if (!fits_in_16_bits(route)) {
        price_lane_by_lane(cache, number, route, added_s, positions);
        return;
    }
    if (is_too_full(sub, route, block->least_service_s)) {
        for (int lane = 0; lane < LANE_COUNT; lane++)
            added_s->at[lane] = PRICE_NEVER;
        return;
    }
    unsigned barred_lanes = cache->blocks->bars[number * sub->matrix.sampler_count + route->local_sampler];
    RouteView view = view_of(route);
    cache->scanner->price_block(block, &view, added_s, positions);
    for (; barred_lanes; barred_lanes &= barred_lanes - 1)
        added_s->at[__builtin_ctz(barred_lanes)] = PRICE_NEVER;
}

static void renew_block(InsertionCache *cache, int number, Lanes *times, uint32_t *seen, int count) {
    Routing *routing = cache->routing;
    Subproblem *sub = &routing->sub;
    if (!cache->blocks->all[number].to)
        blocks_lay_out(cache->blocks, sub, number);
    Lanes *where = times + cells_in_a_half(sub);
    /* The days take the places of their routes in the list. */
    int *stale = cache->stale;
    int day_count = 0;
    Day last_day = -1;
    for (int i = 0; i < count; i++) {
        int index = stale[i];
        const Route *route = &routing->routes[index];
        price_block(cache, number, route, &times[index], &where[index]);
        seen[index] = routing->versions[index];
        /* With no branch, as it could not be foreseen. */
        stale[day_count] = route->day;
        day_count += route->day != last_day;
        last_day = route->day;
    }
    for (int i = 0; i < day_count; i++) {
        Day day = stale[i];
        cache->scanner->least_by_lane(times, sub->day_starts[day], sub->day_starts[day + 1],
                                      &times[sub->route_count + day], &where[sub->route_count + day]);
    }
}

void insertion_cache_renew(InsertionCache *cache, const InsertionMode *mode, Node site, Day first, Day last) {
    const Subproblem *sub = &cache->routing->sub;
    assert(first >= 0 && last < sub->days);
    int owner = cache->blocks ? site / LANE_COUNT : site;
    int64_t line = owner < cache->line_count ? owner : owner % cache->line_count;
    int64_t lanes = cache->lanes;
    int64_t half = cells_in_a_half(sub) * lanes;
    int64_t days_start = sub->route_count * lanes;
    int32_t *start = cache->lines + 2 * half * line;
    int32_t *own = start + (site - owner * lanes);
    uint32_t *seen = cache->seen + line * sub->route_count;
    cache->current = (Insertions){.added_s = own,
                                  .positions = own + half,
                                  .least_s = own + days_start,
                                  .least_routes = own + half + days_start,
                                  .stride = lanes};
    if (cache->line_owner[line] != owner) {
        cache->line_owner[line] = owner;
        memset(seen, 0, (size_t)sub->route_count * sizeof *seen);
        /* A day with no routes is never renewed. */
        for (int64_t i = days_start; i < half; i++)
            start[i] = PRICE_NEVER;
    }
    int count = cache->scanner->find_stale(seen, cache->routing->versions, sub->day_starts[first],
                                           sub->day_starts[last + 1], cache->stale);
    if (count == 0)
        return;
    if (cache->blocks && !mode->ignores_limits)
        renew_block(cache, owner, (Lanes *)start, seen, count);
    else
        renew_site(cache, mode, site, seen, count);
}
