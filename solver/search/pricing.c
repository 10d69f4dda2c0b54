#include "solver/search/pricing.h"

#include <stdlib.h>
#include <string.h>

#include "solver/search/clock.h"
#include "solver/search/edit.h"

/* 72 MB. Past that, sites share lines. */
#define MOST_CACHED_PRICES ((int64_t)6 << 20)

/* Each table is by line and then by route. */
struct PriceCache {
    int line_count;
    Node *line_site;
    uint32_t *seen;
    Price *prices;
    int *positions; /* negated until the price is confirmed */
    int *stale;
};

PriceCache *price_cache_new(const Patch *patch) {
    PriceCache *cache = NEW_ARRAY(PriceCache, 1);
    int lines = (int)GREATER(LESSER(patch->site_count, MOST_CACHED_PRICES / GREATER(patch->route_count, 1)), 1);
    int64_t cells = (int64_t)lines * patch->route_count;
    *cache = (PriceCache){lines,
                          NEW_ARRAY(Node, lines),
                          RAW_ARRAY(uint32_t, cells),
                          RAW_ARRAY(Price, cells),
                          RAW_ARRAY(int, cells),
                          NEW_ARRAY(int, patch->route_count + SCAN_SPARE)};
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

static Price price_of(const Patch *patch, Node site, int index, Cost added) {
    const Route *route = &patch->routes[index];
    Cost excess = patch_excess(patch, route->duration_s + added) - patch_excess(patch, route->duration_s);
    Cost price = added + excess * patch->excess_price;
    if (patch_keeps_previous(patch, site, index))
        price -= patch->options->change_cost_s;
    return (Price)GREATER(LESSER(price, PRICE_NEVER - 1), -PRICE_NEVER);
}

static Price price_in_route(Patch *patch, Node site, Rows rows, int index, int *position) {
    const Route *route = &patch->routes[index];
    const SiteState *state = &patch->sites[site];
    Cost service = state->service_s, room = patch->is_bold ? COST_NEVER : route->limit_s - route->duration_s;
    /* Between coordinates a detour saves nothing, but for a second of rounding. */
    if ((service - 1 > room + route->waiting_s && patch->problem->travel.model != TRAVEL_MATRIX) ||
        state->site->demand > route->spare_capacity || route_bars(route, state))
        return PRICE_NEVER;
    Detour detour = {rows.to[route->nodes[0]] + rows.from[route->nodes[1]] - route->legs[0], 0};
    if (route->count > 0)
        detour = patch->scanner->least_detour(route->nodes, route->legs, route->count + 1, rows.to, rows.from);
    Cost added = detour.added_s + service;
    *position = detour.gap + 1;
    if (added > room + route->waiting_s || (detour.added_s > 2 * MAX_LEG_S && !patch->is_bold))
        return PRICE_NEVER;
    if (!route->is_plain && !patch->is_bold) {
        added = clock_estimate(patch, index, site, rows, detour, position);
        *position = -*position;
    }
    return added < COST_NEVER ? price_of(patch, site, index, added) : PRICE_NEVER;
}

void prices_by_day(Patch *patch, Node site, Day first, Day last, Price *by_day) {
    PriceCache *cache = patch->prices;
    int64_t line = line_of(patch, site);
    int count = patch->scanner->find_stale(cache->seen + line, patch->versions, patch->day_starts[first],
                                           patch->day_starts[last + 1], cache->stale);
    Rows rows = terrain_rows(&patch->terrain, site);
    for (int i = 0; i < count; i++) {
        int route = cache->stale[i];
        cache->seen[line + route] = patch->versions[route];
        cache->prices[line + route] = price_in_route(patch, site, rows, route, &cache->positions[line + route]);
    }
    patch->scanner->least_by_group(cache->prices + line, patch->day_starts + first, last - first + 1, by_day + first);
    const bool *closed = patch->sites[site].site->closed;
    for (Day day = first; closed && day <= last; day++)
        by_day[day] = closed[day] ? PRICE_NEVER : by_day[day];
}

static int cheapest_route(const Patch *patch, const Price *prices, Day day) {
    int best = patch->day_starts[day];
    for (int route = best + 1; route < patch->day_starts[day + 1]; route++)
        best = prices[route] < prices[best] ? route : best;
    return best;
}

bool prices_confirm(Patch *patch, Node site, Day day) {
    if (!patch->clocks || patch->is_hasty)
        return true;
    int64_t line = line_of(patch, site);
    Price *prices = patch->prices->prices + line;
    int *positions = patch->prices->positions + line, route = cheapest_route(patch, prices, day);
    Cost estimate = prices[route];
    for (; prices[route] < PRICE_NEVER && positions[route] < 0; route = cheapest_route(patch, prices, day)) {
        Cost added = clock_best_insertion(patch, route, site, &positions[route]);
        prices[route] = added < COST_NEVER ? price_of(patch, site, route, added) : PRICE_NEVER;
    }
    return prices[route] < PRICE_NEVER && prices[route] <= estimate + GREATER(estimate, 0) / 8;
}

void prices_take(Patch *patch, Node site, Day day) {
    int64_t line = line_of(patch, site);
    int route = cheapest_route(patch, patch->prices->prices + line, day),
        position = abs(patch->prices->positions[line + route]);
    Timing timing = clock_recall(patch, route, site, position);
    edit_insert(patch, route, position, &site, 1);
    if (timing.duration_s < COST_NEVER)
        edit_set_timing(patch, route, timing);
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
