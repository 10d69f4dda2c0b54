#include "solver/search/pricing.h"

#include <stdlib.h>
#include <string.h>

#include "solver/search/clock.h"
#include "solver/search/edit.h"
#include "solver/search/ledger.h"

/* 72 MB. Past that, sites share lines. */
#define MOST_CACHED_PRICES ((int64_t)6 << 20)

enum { UNCLOCKED = 1 << 24, NEAR_SITES = 16, FEW_ROUTES = 12 };

/* Each table is by line and then by route. */
struct PriceCache {
    int line_count;
    Node *line_site;
    uint32_t *seen;
    Price *prices;
    int *positions; /* negated until the price is confirmed, and lower by UNCLOCKED until the clock has been asked */
    int *stale;
    uint32_t *marks, last_mark; /* by route, from 1 */
    Seconds *added_s;           /* with a ledger, which prices it afresh each time */
};

PriceCache *price_cache_new(const Patch *patch) {
    PriceCache *cache = NEW_ARRAY(PriceCache, 1);
    int lines = (int)GREATER(LESSER(patch->site_count, MOST_CACHED_PRICES / GREATER(patch->route_count, 1)), 1);
    int64_t cells = (int64_t)lines * patch->route_count;
    *cache = (PriceCache){
        lines,
        NEW_ARRAY(Node, lines),
        RAW_ARRAY(uint32_t, cells),
        RAW_ARRAY(Price, cells),
        RAW_ARRAY(int, cells),
        NEW_ARRAY(int, patch->route_count + SCAN_SPARE),
        NEW_ARRAY(uint32_t, patch->route_count + 1),
        0,
        patch->problem->has_week_limits || patch->problem->balance_within >= 0 ? RAW_ARRAY(Seconds, cells) : NULL};
    for (int line = 0; line < lines; line++)
        cache->line_site[line] = NO_NODE;
    return cache;
}

void price_cache_free(PriceCache *cache) {
    free(cache->line_site);
    free(cache->seen);
    free(cache->prices);
    free(cache->positions);
    free(cache->stale);
    free(cache->marks);
    free(cache->added_s);
    free(cache);
}

void prices_forget(Patch *patch) {
    patch->last_version++;
    for (int route = 0; route < patch->route_count; route++)
        patch->versions[route] = patch->last_version;
}

/* Where the site's line starts in each table. */
static int64_t line_of(const Patch *patch, Node site) {
    PriceCache *cache = patch->prices;
    int line = site < cache->line_count ? site : site % cache->line_count;
    int64_t start = (int64_t)line * patch->route_count;
    if (cache->line_site[line] != site) {
        cache->line_site[line] = site;
        memset(cache->seen + start, 0, (size_t)patch->route_count * sizeof *cache->seen);
    }
    return start;
}

/* Stores the price of adding so much time, which may be COST_NEVER. */
static void set_price(const Patch *patch, Node site, int64_t line, int index, Cost added) {
    const Route *route = &patch->routes[index];
    Price *stored = &patch->prices->prices[line + index];
    if (patch->ledger)
        patch->prices->added_s[line + index] = (Seconds)GREATER(LESSER(added, INT32_MAX), INT32_MIN);
    *stored = PRICE_NEVER;
    if (added == COST_NEVER)
        return;
    Cost excess = patch_excess(patch, route->duration_s + added) - patch_excess(patch, route->duration_s);
    Cost price = added + excess * patch->excess_price;
    if (patch_keeps_previous(patch, site, index))
        price -= patch->options->change_cost_s;
    *stored = (Price)GREATER(LESSER(price, PRICE_NEVER - 1), -PRICE_NEVER);
}

static inline Price price_now(const Patch *patch, int64_t line, int route) {
    const PriceCache *cache = patch->prices;
    return patch->ledger ? ledger_price(patch, route, cache->prices[line + route], cache->added_s[line + route])
                         : cache->prices[line + route];
}

static int cheapest_route(const Patch *patch, int64_t line, Day day) {
    int best = patch->day_starts[day];
    Price least = price_now(patch, line, best);
    for (int route = best + 1; route < patch->day_starts[day + 1]; route++) {
        Price price = price_now(patch, line, route);
        best = price < least ? route : best;
        least = LESSER(least, price);
    }
    return best;
}

static Cost added_in_route(Patch *patch, Node site, Rows rows, int index, int *position) {
    const Route *route = &patch->routes[index];
    const SiteState *state = &patch->sites[site];
    Cost service = state->service_s, room = patch->is_bold ? COST_NEVER : route->limit_s - route->duration_s;
    /* Between coordinates a detour saves nothing, but for a second of rounding. */
    if ((service - 1 > room + route->waiting_s && patch->problem->travel.model != TRAVEL_MATRIX) ||
        state->site->demand > route->spare_capacity || route_bars(route, state))
        return COST_NEVER;
    Detour detour = {rows.to[route->nodes[0]] + rows.from[route->nodes[1]] - route->legs[0], 0};
    if (route->count > 0)
        detour = patch->scanner->least_detour(route->nodes, route->legs, route->count + 1, rows.to, rows.from);
    Cost added = detour.added_s + service;
    *position = detour.gap + 1;
    if (added > room + route->waiting_s || (detour.added_s > 2 * MAX_LEG_S && !patch->is_bold))
        return COST_NEVER;
    if (!route->is_plain && !patch->is_bold) {
        added -= route->waiting_s;
        *position = -*position - UNCLOCKED;
    }
    return added;
}

/* Only the route that would be the cheapest has to be held against the clock. */
static Price least_by_the_clock(Patch *patch, Node site, Rows rows, int64_t line, Day day) {
    int *positions = patch->prices->positions + line, index = cheapest_route(patch, line, day);
    for (; price_now(patch, line, index) < PRICE_NEVER && positions[index] < -UNCLOCKED;
         index = cheapest_route(patch, line, day)) {
        const Route *route = &patch->routes[index];
        int gap = -positions[index] - UNCLOCKED - 1;
        Detour least = {rows.to[route->nodes[gap]] + rows.from[route->nodes[gap + 1]] - route->legs[gap], gap};
        set_price(patch, site, line, index, clock_estimate(patch, index, site, rows, least, &positions[index]));
        positions[index] = -abs(positions[index]) % UNCLOCKED;
    }
    return price_now(patch, line, index);
}

/* Of a day's many short tours, only those that pass near the site are worth a look. */
static int keep_near(Patch *patch, Node site, int64_t line, int count) {
    PriceCache *cache = patch->prices;
    const Node *neighbours = terrain_neighbours(&patch->terrain, site);
    uint32_t mark = ++cache->last_mark;
    for (int i = 1; i < LESSER(patch->terrain.neighbour_count, NEAR_SITES); i++)
        cache->marks[*patch_route_of(patch, neighbours[i], 0) + 1] = mark;
    int kept = 0;
    for (int i = 0; i < count; i++) {
        int route = cache->stale[kept] = cache->stale[i];
        kept += (cache->marks[route + 1] == mark) | patch->routes[route].is_saved | (patch->routes[route].count == 0);
        cache->prices[line + route] = PRICE_NEVER;
        cache->seen[line + route] = 0;
    }
    return kept;
}

void prices_by_day(Patch *patch, Node site, Day first, Day last, Price *by_day) {
    PriceCache *cache = patch->prices;
    int64_t line = line_of(patch, site);
    int count = patch->scanner->find_stale(cache->seen + line, patch->versions, patch->day_starts[first],
                                           patch->day_starts[last + 1], cache->stale);
    if (patch->days == 1 && count > FEW_ROUTES && patch->noise > 0 && patch->journal->before.weighted_shortfall == 0)
        count = keep_near(patch, site, line, count);
    Rows rows = terrain_rows(&patch->terrain, site);
    for (int i = 0; i < count; i++) {
        int route = cache->stale[i];
        cache->seen[line + route] = patch->versions[route];
        set_price(patch, site, line, route, added_in_route(patch, site, rows, route, &cache->positions[line + route]));
    }
    const bool *closed = patch->sites[site].site->closed;
    if (patch->ledger || patch->clocks) {
        for (Day day = first; day <= last; day++)
            by_day[day] = patch->day_starts[day] == patch->day_starts[day + 1] || (closed && closed[day])
                              ? PRICE_NEVER
                              : least_by_the_clock(patch, site, rows, line, day);
        return;
    }
    patch->scanner->least_by_group(cache->prices + line, patch->day_starts + first, last - first + 1, by_day + first);
    for (Day day = first; closed && day <= last; day++)
        by_day[day] = closed[day] ? PRICE_NEVER : by_day[day];
}

bool prices_confirm(Patch *patch, Node site, Day day) {
    if (!patch->clocks || patch->is_hasty)
        return true;
    int64_t line = line_of(patch, site);
    int *positions = patch->prices->positions + line, route = cheapest_route(patch, line, day);
    Cost estimate = price_now(patch, line, route);
    for (; price_now(patch, line, route) < PRICE_NEVER && positions[route] < 0;
         route = cheapest_route(patch, line, day))
        if (positions[route] < -UNCLOCKED)
            least_by_the_clock(patch, site, terrain_rows(&patch->terrain, site), line, day);
        else
            set_price(patch, site, line, route, clock_best_insertion(patch, route, site, &positions[route]));
    return price_now(patch, line, route) < PRICE_NEVER &&
           price_now(patch, line, route) <= estimate + GREATER(estimate, 0) / 8;
}

static void insert(Patch *patch, Node site, int route, int position) {
    Timing timing = clock_recall(patch, route, site, position);
    edit_insert(patch, route, position, &site, 1);
    if (timing.duration_s < COST_NEVER)
        edit_set_timing(patch, route, timing);
}

void prices_take(Patch *patch, Node site, Day day) {
    int64_t line = line_of(patch, site);
    int route = cheapest_route(patch, line, day);
    insert(patch, site, route, abs(patch->prices->positions[line + route]) % UNCLOCKED);
}

bool prices_take_if_any(Patch *patch, Node site, Day day, int sampler) {
    Price prices[MAX_DAYS];
    prices_by_day(patch, site, day, day, prices);
    int64_t line = line_of(patch, site);
    for (int route = patch->day_starts[day]; sampler >= 0 && route < patch->day_starts[day + 1]; route++)
        if (patch->routes[route].problem_sampler == sampler && prices[day] < PRICE_NEVER &&
            price_now(patch, line, route) < PRICE_NEVER) {
            insert(patch, site, route, abs(patch->prices->positions[line + route]) % UNCLOCKED);
            return true;
        }
    if (sampler < 0 && prices[day] < PRICE_NEVER && !prices_confirm(patch, site, day))
        prices_by_day(patch, site, day, day, prices);
    if (sampler >= 0 || prices[day] == PRICE_NEVER)
        return false;
    prices_take(patch, site, day);
    return true;
}

bool route_could_serve(Patch *patch, const Route *route, Node site) {
    const SiteState *state = &patch->sites[site];
    if ((state->site->closed && state->site->closed[route->day]) || route_bars(route, state) ||
        state->site->demand > route->person->capacity)
        return false;
    Cost out = terrain_leg(&patch->terrain, route->nodes[0], site);
    Cost back = terrain_leg(&patch->terrain, site, route->nodes[route->count + 1]);
    if (out == NO_ROAD || back == NO_ROAD || out + state->service_s + back > route->limit_s)
        return false;
    return route->is_plain ||
           tour_time(patch->problem, route->slot, &patch->terrain.places.nodes[site], 1, NULL) < COST_NEVER;
}
