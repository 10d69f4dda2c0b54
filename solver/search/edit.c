#include "solver/search/edit.h"

#include <stdlib.h>
#include <string.h>

#include "solver/search/clock.h"
#include "solver/search/ledger.h"

Journal *journal_new(void) {
    return NEW_ARRAY(Journal, 1);
}

void journal_free(Journal *journal) {
    for (int i = 0; i < journal->route_capacity; i++) {
        free(journal->routes[i].before.nodes);
        free(journal->routes[i].before.legs);
    }
    free(journal->routes);
    free(journal->visits);
    free(journal->open);
    free(journal);
}

void edit_begin(Patch *patch) {
    Journal *journal = patch->journal;
    journal->before = patch->totals;
    journal->route_count = journal->visit_count = journal->open_count = 0;
}

static void copy_stops(Route *to, const Route *from) {
    route_reserve(to, from->count);
    COPY_ARRAY(to->nodes, from->nodes, from->count + 2);
    COPY_ARRAY(to->legs, from->legs, from->count + 1);
    Route copy = *from;
    copy.nodes = to->nodes;
    copy.legs = to->legs;
    copy.capacity = to->capacity;
    *to = copy;
}

static Route *touch(Patch *patch, int index) {
    Route *route = &patch->routes[index];
    Journal *journal = patch->journal;
    if (!route->is_saved) {
        int had = journal->route_capacity;
        RESERVE(journal->routes, journal->route_capacity, journal->route_count + 1);
        for (int i = had; i < journal->route_capacity; i++)
            journal->routes[i] = (SavedRoute){0};
        SavedRoute *saved = &journal->routes[journal->route_count++];
        saved->index = index;
        saved->version = patch->versions[index];
        copy_stops(&saved->before, route);
        route->is_saved = true;
    }
    patch->versions[index] = ++patch->last_version;
    return route;
}

static void add_duration(Patch *patch, Route *route, Cost added_s) {
    patch->totals.total_s += added_s;
    patch->totals.excess_s += patch_excess(patch, route->duration_s + added_s) - patch_excess(patch, route->duration_s);
    route->duration_s += added_s;
    if (patch->ledger)
        ledger_add(patch, route, added_s);
}

static void lengthen(Patch *patch, Route *route, Cost added_s) {
    route->busy_s += added_s;
    route->is_untimed = !route->is_plain;
    add_duration(patch, route, added_s);
}

/* `sign` is 1 for a site that joins the route, and -1 for one that leaves. */
static void count_site(Patch *patch, int index, Node site, int sign) {
    Route *route = &patch->routes[index];
    route->spare_capacity -= sign * patch->sites[site].demand;
    route->unqualified += sign * route_bars(route, &patch->sites[site]);
    patch->totals.changes -= sign * patch_keeps_previous(patch, site, index);
}

static void set_visit(Patch *patch, Node site, Day day, int route) {
    *patch_route_of(patch, site, day) = route;
    if (route == NO_ROUTE)
        day_set_remove(&patch->sites[site].visited, day);
    else
        day_set_add(&patch->sites[site].visited, day);
}

static void change_visit(Patch *patch, Node site, Day day, int route) {
    Journal *journal = patch->journal;
    RESERVE(journal->visits, journal->visit_capacity, journal->visit_count + 1);
    journal->visits[journal->visit_count++] = (SavedVisit){site, day, *patch_route_of(patch, site, day)};
    set_visit(patch, site, day, route);
}

void edit_open(Patch *patch, Node site) {
    SiteState *state = &patch->sites[site];
    Journal *journal = patch->journal;
    if (state->is_open)
        return;
    state->is_open = true;
    RESERVE(journal->open, journal->open_capacity, journal->open_count + 1);
    journal->open[journal->open_count++] = (OpenSite){.site = site, .shortfall_before = state->shortfall};
    patch->totals.weighted_shortfall -= (Cost)state->shortfall * state->priority;
    state->shortfall = 0;
}

void edit_remove(Patch *patch, int index, int position, int count) {
    if (count == 0)
        return;
    Route *route = touch(patch, index);
    Cost saved = route->legs[position - 1];
    for (int i = position; i < position + count; i++) {
        Node site = route->nodes[i];
        saved += route->legs[i] + patch->sites[site].service_s;
        count_site(patch, index, site, -1);
        change_visit(patch, site, route->day, NO_ROUTE);
        edit_open(patch, site);
    }
    route->count -= count;
    COPY_ARRAY(route->nodes + position, route->nodes + position + count, route->count + 2 - position);
    COPY_ARRAY(route->legs + position, route->legs + position + count, route->count + 1 - position);
    lengthen(patch, route, route_time_legs(patch, route, position - 1, position - 1) - saved);
}

void edit_insert(Patch *patch, int index, int position, const Node *sites, int count) {
    if (count == 0)
        return;
    Route *route = touch(patch, index);
    route_reserve(route, route->count + count);
    COPY_ARRAY(route->nodes + position + count, route->nodes + position, route->count + 2 - position);
    COPY_ARRAY(route->legs + position + count, route->legs + position, route->count + 1 - position);
    route->count += count;
    Cost added = -route->legs[position - 1];
    for (int i = 0; i < count; i++) {
        Node site = route->nodes[position + i] = sites[i];
        added += patch->sites[site].service_s;
        count_site(patch, index, site, 1);
        change_visit(patch, site, route->day, index);
    }
    lengthen(patch, route, added + route_time_legs(patch, route, position - 1, position + count - 1));
}

void edit_reverse(Patch *patch, int index, int first, int last) {
    Route *route = touch(patch, index);
    Cost saved = 0;
    for (int i = first - 1; i <= last; i++)
        saved += route->legs[i];
    nodes_reverse(route->nodes, first, last);
    lengthen(patch, route, route_time_legs(patch, route, first - 1, last) - saved);
}

void edit_set_timing(Patch *patch, int index, Timing timing) {
    Route *route = &patch->routes[index];
    route->is_untimed = false;
    route->is_impossible = timing.duration_s == COST_NEVER;
    route->waiting_s = timing.waiting_s;
    add_duration(patch, route, (route->is_impossible ? route->busy_s : timing.duration_s) - route->duration_s);
}

bool edit_settle_route(Patch *patch, int index) {
    const Route *route = &patch->routes[index];
    if (route->is_untimed)
        edit_set_timing(patch, index,
                        route->busy_s > route->limit_s ? (Timing){COST_NEVER, 0}
                                                       : route_time(patch, route, NO_NODE, 0));
    if (route->duration_s > route->limit_s || route->spare_capacity < 0 || route->unqualified > 0 ||
        route->is_impossible)
        return false;
    if (route->is_plain && route->duration_s > route->dusk_s && route->duration_s <= SECONDS_PER_DAY)
        return route_time(patch, route, NO_NODE, 0).duration_s == route->duration_s;
    for (int i = 0; route->duration_s >= NO_ROAD && i <= route->count; i++)
        if (route->legs[i] == NO_ROAD)
            return false;
    return true;
}

bool edit_settle(Patch *patch) {
    bool is_sound = true;
    for (int i = 0; i < patch->journal->route_count; i++)
        is_sound &= edit_settle_route(patch, patch->journal->routes[i].index);
    for (int i = 0; patch->ledger && i < patch->journal->route_count; i++) {
        int index = patch->journal->routes[i].index;
        /* A week that the past has overfilled takes no new stop. */
        is_sound &= *patch->ledger->route_spare[index] >= 0 ||
                    (patch->routes[index].count == 0 && patch->journal->routes[i].before.count == 0);
    }
    return is_sound;
}

void edit_estimate(Patch *patch) {
    for (int i = 0; patch->clocks && i < patch->journal->route_count; i++) {
        int index = patch->journal->routes[i].index;
        Route *route = &patch->routes[index];
        if (!route->is_untimed)
            continue;
        if (!patch->is_hasty || route->shift->travel_factor > 1 || route->person->under_way) {
            edit_settle_route(patch, index);
            continue;
        }
        edit_set_timing(patch, index, clock_bound(patch, index));
        route->is_untimed = true;
    }
}

void edit_keep(Patch *patch) {
    Journal *journal = patch->journal;
    for (int i = journal->route_count - 1; i >= 0; i--) {
        SavedRoute saved = journal->routes[i];
        Route *route = &patch->routes[saved.index];
        route->is_saved = false;
        if (route->count != saved.before.count ||
            memcmp(route->nodes + 1, saved.before.nodes + 1, (size_t)route->count * sizeof(Node)) != 0)
            continue;
        /* Its cached prices still hold. */
        patch->versions[saved.index] = saved.version;
        journal->routes[i] = journal->routes[--journal->route_count];
        journal->routes[journal->route_count] = saved;
    }
    for (int i = 0; i < journal->open_count; i++)
        patch->sites[journal->open[i].site].is_open = false;
}

void edit_undo(Patch *patch) {
    const Journal *journal = patch->journal;
    for (int i = 0; i < journal->route_count; i++) {
        const SavedRoute *saved = &journal->routes[i];
        if (patch->ledger)
            ledger_add(patch, &patch->routes[saved->index],
                       saved->before.duration_s - patch->routes[saved->index].duration_s);
        copy_stops(&patch->routes[saved->index], &saved->before);
        patch->versions[saved->index] = saved->version;
    }
    for (int i = journal->visit_count - 1; i >= 0; i--)
        set_visit(patch, journal->visits[i].site, journal->visits[i].day, journal->visits[i].route_before);
    for (int i = 0; i < journal->open_count; i++) {
        SiteState *state = &patch->sites[journal->open[i].site];
        state->is_open = false;
        state->shortfall = journal->open[i].shortfall_before;
    }
    patch->totals = journal->before;
}
