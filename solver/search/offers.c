#include "solver/search/offers.h"

#include "solver/search/blocks.h"
#include "solver/search/edit.h"

/* Of 12 bytes each. Past that, there are no blocks, and sites share lines. */
#define MOST_OFFERS ((int64_t)6 << 20)

enum { MOST_SITES_IN_BLOCKS = 2500, NEAR_SITES = 16, FEW_ROUTES = 12 };

/* A line holds the offers of one block or, without blocks, of one site. */
struct OfferCache {
    Blocks *blocks; /* may be NULL */
    int lanes, line_count;
    int32_t *lines;
    int *line_owner;
    uint32_t *seen; /* by line and then by route: the version for which the offer holds */
    int *stale;
    uint32_t *marks, last_mark; /* by route, from 1 */
    Offers at_hand;
};

static int64_t cells_in_a_line(const Patch *patch) {
    return patch->route_count + patch->days;
}

/* On a single day, or with duties, a site is priced in few tours, and its neighbours' offers are stale before they are
 * wanted. */
static bool suits_blocks(const Patch *patch) {
    bool suits = patch->days > 1 && !patch->problem->has_duties && patch->site_count <= MOST_SITES_IN_BLOCKS &&
                 patch->site_count * cells_in_a_line(patch) <= MOST_OFFERS;
    for (int route = 0; route < patch->route_count; route++)
        suits &= patch->routes[route].limit_s < UINT16_MAX;
    return suits;
}

OfferCache *offer_cache_new(Patch *patch) {
    OfferCache *cache = NEW_ARRAY(OfferCache, 1);
    int64_t cells = cells_in_a_line(patch);
    cache->blocks = suits_blocks(patch) ? blocks_new(patch) : NULL;
    cache->lanes = cache->blocks ? LANE_COUNT : 1;
    cache->line_count =
        cache->blocks ? cache->blocks->count : (int)GREATER(LESSER(patch->site_count, MOST_OFFERS / cells), 1);
    cache->lines = ALIGNED_ARRAY(int32_t, 2 * cells * cache->lanes * cache->line_count);
    cache->line_owner = NEW_ARRAY(int, cache->line_count);
    cache->seen = NEW_ARRAY(uint32_t, (int64_t)cache->line_count * patch->route_count + SCAN_SPARE);
    cache->stale = NEW_ARRAY(int, patch->route_count + SCAN_SPARE);
    cache->marks = NEW_ARRAY(uint32_t, patch->route_count + 1);
    for (int line = 0; line < cache->line_count; line++)
        cache->line_owner[line] = -1;
    patch->offers = &cache->at_hand;
    return cache;
}

void offer_cache_free(OfferCache *cache) {
    blocks_free(cache->blocks);
    free(cache->lines);
    free(cache->line_owner);
    free(cache->seen);
    free(cache->stale);
    free(cache->marks);
    free(cache);
}

void offers_forget(Patch *patch) {
    patch->last_version++;
    for (int route = 0; route < patch->route_count; route++)
        patch->versions[route] = patch->last_version;
}

static void find_least(const Patch *patch, Day day) {
    const Offers offers = *patch->offers;
    int best = patch->day_starts[day];
    Seconds least = PRICE_NEVER;
    for (int route = best; route < patch->day_starts[day + 1]; route++) {
        best = *offer_added(&offers, route) < least ? route : best;
        least = LESSER(least, *offer_added(&offers, route));
    }
    *offer_least(&offers, day) = least;
    *offer_least_route(&offers, day) = best;
}

static Seconds as_offer(Cost added_s) {
    return added_s == COST_NEVER ? PRICE_NEVER : offer_bounded(added_s);
}

void offer_revise(const Patch *patch, int route, Cost added_s, int position) {
    bool is_changed = as_offer(added_s) != *offer_added(patch->offers, route);
    *offer_added(patch->offers, route) = as_offer(added_s);
    *offer_position(patch->offers, route) = position;
    if (is_changed)
        find_least(patch, patch->routes[route].day);
}

/* Service may take the place of waiting. */
static Cost room_in(const Route *route) {
    return route->limit_s - route->duration_s + route->waiting_s;
}

/* Between coordinates a detour saves nothing, but for a second of rounding. */
static bool is_too_full(const Patch *patch, const Route *route, Seconds service_s) {
    return service_s - 1 > room_in(route) && patch->problem->travel.model != TRAVEL_MATRIX;
}

static Cost added_by_site(const Patch *patch, Node site, Rows rows, const Route *route, int *position) {
    const SiteState *state = &patch->sites[site];
    if (is_too_full(patch, route, state->service_s) && !patch->is_bold)
        return COST_NEVER;
    if (state->demand > route->spare_capacity || route_bars(route, state))
        return COST_NEVER;
    Detour detour = {rows.to[route->nodes[0]] + rows.from[route->nodes[1]] - route->legs[0], 0};
    if (route->count > 0)
        detour = patch->scanner->least_detour(route->nodes, route->legs, route->count + 1, rows.to, rows.from);
    Cost added = (Cost)detour.added_s + state->service_s;
    *position = detour.gap + 1;
    if (patch->is_bold)
        return added;
    *position += route->is_plain ? 0 : OFFER_UNCLOCKED;
    return added > room_in(route) || detour.added_s > 2 * MAX_LEG_S ? COST_NEVER : added - route->waiting_s;
}

/* Of a day's many short tours, only those that pass near the site are worth a look, unless room is what is sought. */
static bool wants_only_near(const Patch *patch) {
    return patch->days == 1 && patch->noise > 0 && patch->journal->before.weighted_shortfall == 0 &&
           patch->excess_price == 0;
}

static int keep_near(Patch *patch, Node site, uint32_t *seen, int count) {
    OfferCache *cache = patch->offer_cache;
    const Node *neighbours = submatrix_neighbours(&patch->matrix, site);
    uint32_t mark = ++cache->last_mark;
    for (int i = 1; i < LESSER(patch->matrix.neighbour_count, NEAR_SITES); i++)
        cache->marks[*patch_route_of(patch, neighbours[i], 0) + 1] = mark;
    int kept = 0;
    for (int i = 0; i < count; i++) {
        int route = cache->stale[kept] = cache->stale[i];
        kept += (cache->marks[route + 1] == mark) | patch->routes[route].is_saved | (patch->routes[route].count == 0);
        *offer_added(patch->offers, route) = PRICE_NEVER;
        seen[route] = 0;
    }
    return kept;
}

static void renew_site(Patch *patch, Node site, uint32_t *seen, int count) {
    const OfferCache *cache = patch->offer_cache;
    Day first = patch->routes[cache->stale[0]].day, last = patch->routes[cache->stale[count - 1]].day;
    if (count > FEW_ROUTES && wants_only_near(patch))
        count = keep_near(patch, site, seen, count);
    Rows rows = submatrix_rows(&patch->matrix, site);
    for (int i = 0; i < count; i++) {
        int index = cache->stale[i];
        *offer_added(patch->offers, index) =
            as_offer(added_by_site(patch, site, rows, &patch->routes[index], offer_position(patch->offers, index)));
        /* The rest of a block is still stale. */
        seen[index] = cache->blocks ? 0 : patch->versions[index];
    }
    for (Day day = first; day <= last; day++)
        find_least(patch, day);
}

/* A route that a removal has made too long, say by a missing road, does not fit into 16 bits. */
static void offer_lane_by_lane(Patch *patch, int number, const Route *route, Lanes *added_s, Lanes *positions) {
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        Node site = LESSER(number * LANE_COUNT + lane, patch->site_count - 1);
        added_s->at[lane] =
            as_offer(added_by_site(patch, site, submatrix_rows(&patch->matrix, site), route, &positions->at[lane]));
    }
}

static void offer_block(Patch *patch, int number, const Route *route, Lanes *added_s, Lanes *positions) {
    const Blocks *blocks = patch->offer_cache->blocks;
    const Block *block = &blocks->all[number];
    Cost room = room_in(route);
    if (route->busy_s >= UINT16_MAX || route->busy_s + room >= UINT16_MAX || room < INT16_MIN) {
        offer_lane_by_lane(patch, number, route, added_s, positions);
        return;
    }
    unsigned refused = blocks->bars[number * patch->matrix.sampler_count + route->sampler];
    if (is_too_full(patch, route, block->least_service_s)) {
        for (int lane = 0; lane < LANE_COUNT; lane++)
            added_s->at[lane] = PRICE_NEVER;
        return;
    }
    Opening opening = {route->nodes,
                       route->legs,
                       route->count + 1,
                       (Seconds)route->busy_s,
                       (Seconds)room,
                       (Seconds)route->waiting_s,
                       (int32_t)GREATER(LESSER(route->spare_capacity, INT32_MAX), -1),
                       route->is_plain ? 1 : 1 + OFFER_UNCLOCKED};
    patch->scanner->offer_block(block, &opening, added_s, positions);
    for (; refused; refused &= refused - 1)
        added_s->at[__builtin_ctz(refused)] = PRICE_NEVER;
}

static void renew_block(Patch *patch, int number, Lanes *line, uint32_t *seen, int count) {
    OfferCache *cache = patch->offer_cache;
    if (!cache->blocks->all[number].to)
        blocks_lay_out(cache->blocks, patch, number);
    Lanes *where = line + cells_in_a_line(patch);
    /* The days take the places of their routes in the list. */
    int *stale = cache->stale, day_count = 0;
    Day last_day = -1;
    for (int i = 0; i < count; i++) {
        int index = stale[i];
        const Route *route = &patch->routes[index];
        offer_block(patch, number, route, &line[index], &where[index]);
        seen[index] = patch->versions[index];
        stale[day_count] = route->day;
        day_count += route->day != last_day;
        last_day = route->day;
    }
    for (int i = 0; i < day_count; i++)
        patch->scanner->least_offer(line, patch->day_starts[stale[i]], patch->day_starts[stale[i] + 1],
                                    &line[patch->route_count + stale[i]], &where[patch->route_count + stale[i]]);
}

const Offers *offers_renew(Patch *patch, Node site, Day first, Day last) {
    OfferCache *cache = patch->offer_cache;
    int owner = cache->blocks ? site / LANE_COUNT : site;
    int64_t line = owner < cache->line_count ? owner : owner % cache->line_count, lanes = cache->lanes;
    int64_t half = cells_in_a_line(patch) * lanes, days_start = patch->route_count * lanes;
    int32_t *start = cache->lines + 2 * half * line, *own = start + (site - owner * lanes);
    uint32_t *seen = cache->seen + line * patch->route_count;
    cache->at_hand = (Offers){own, own + half, own + days_start, own + half + days_start, lanes};
    if (cache->line_owner[line] != owner) {
        cache->line_owner[line] = owner;
        memset(seen, 0, (size_t)patch->route_count * sizeof *seen);
        /* A day with no routes is never renewed. */
        for (int64_t i = days_start; i < half; i++)
            start[i] = PRICE_NEVER;
    }
    int count = patch->scanner->find_stale(seen, patch->versions, patch->day_starts[first], patch->day_starts[last + 1],
                                           cache->stale);
    if (count > 0 && cache->blocks && !patch->is_bold)
        renew_block(patch, owner, (Lanes *)start, seen, count);
    else if (count > 0)
        renew_site(patch, site, seen, count);
    return &cache->at_hand;
}
