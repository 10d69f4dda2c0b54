#include "solver/search/anneal.h"

#include <math.h>
#include <stdlib.h>

#include "solver/base/ranked.h"
#include "solver/rules/revisit.h"
#include "solver/rules/score.h"
#include "solver/search/edit.h"
#include "solver/search/loading.h"
#include "solver/search/moves.h"
#include "solver/search/offers.h"
#include "solver/search/replan.h"

enum { STEPS_BETWEEN_LOOKS = 16, STEPS_IN_ONE_HAUNT = 40, MOST_NOISE = 150, MOST_DRAWS = 8 };
enum { LEAST_HASTE_PERCENT = 10, MOST_HASTE_PERCENT = 95 };

void anneal_fill(Patch *patch, const Control *control, bool afresh) {
    patch->noise = 0;
    patch->is_hasty = false;
    Ranked *order = NEW_ARRAY(Ranked, patch->own_count);
    for (Node site = 0; site < patch->own_count; site++) {
        const Site *rules = patch->sites[site].site;
        Cost urgency = ((Cost)rules->priority * 2 + (rules->barred != NULL)) * (MAX_DAYS + 1) +
                       revisit_usual_visits(&rules->rule, patch->days);
        Node leader = patch->sites[site].leader;
        order[site] =
            (Ranked){leader < site ? order[leader].key : -urgency * 65536 + random_below(&patch->random, 65536), site};
    }
    ranked_sort(order, patch->own_count);
    for (int i = 0; i < patch->own_count && !control->cancel; i++) {
        if (!afresh && patch->sites[order[i].item].shortfall == 0)
            continue;
        edit_begin(patch);
        edit_open(patch, order[i].item);
        if (afresh)
            remove_chains(patch, 0, patch->days, -1);
        edit_estimate(patch);
        if (replan_site(patch, order[i].item) && edit_settle(patch) && patch_loss(patch, &patch->journal->before) < 0)
            edit_keep(patch);
        else
            edit_undo(patch);
    }
    free(order);
}

/* A visit drawn at random. */
static bool focus_on_visit(Patch *patch, Focus *focus) {
    for (int draw = 0; draw < 16; draw++) {
        const Route *route = &patch->routes[random_below(&patch->random, patch->route_count)];
        if (route->count == 0)
            continue;
        focus->site = route->nodes[random_between(&patch->random, 1, route->count)];
        focus->day = route->day;
        return true;
    }
    /* Nearly every route is empty. */
    focus->site = random_below(&patch->random, patch->site_count);
    const DaySet *visited = &patch->sites[focus->site].visited;
    focus->day = day_set_next(visited, random_below(&patch->random, patch->days) - 1, patch->days);
    return focus->day < patch->days && *patch_route_of(patch, focus->site, focus->day) != NO_ROUTE;
}

/* Staying a while in one place and time finds prices, and memory, that are still cached. */
static bool focus_nearby(Patch *patch, Focus *focus) {
    if (patch->haunt.steps_left-- > 0) {
        const Node *neighbours = submatrix_neighbours(&patch->matrix, patch->haunt.site);
        focus->site = neighbours[random_below(&patch->random, patch->matrix.neighbour_count)];
        Day from = patch->haunt.day - random_below(&patch->random, 7) - 1;
        focus->day = day_set_next(&patch->sites[focus->site].visited, from, patch->days);
        return focus->day < patch->days && *patch_route_of(patch, focus->site, focus->day) != NO_ROUTE;
    }
    if (!focus_on_visit(patch, focus))
        return false;
    patch->haunt = (Haunt){focus->site, focus->day, STEPS_IN_ONE_HAUNT};
    return true;
}

/* A site that falls short, and a day on which a visit would help. */
static bool focus_on_shortfall(Patch *patch, Focus *focus) {
    /* Now and then, one that cannot be served alone may be by way of others. */
    bool any = patch->problem->travel.model == TRAVEL_MATRIX && random_below(&patch->random, 16) == 0;
    Node site = random_below(&patch->random, patch->own_count);
    for (int left = patch->own_count; left > 0; left--, site = site + 1 < patch->own_count ? site + 1 : 0) {
        const SiteState *state = &patch->sites[site];
        if (state->shortfall == 0 || !(any || replan_could_help(patch, site)))
            continue;
        Lapse lapses[MAX_LAPSES];
        int count = revisit_lapses(&state->site->rule, &state->visited, patch->days, lapses);
        const Lapse *lapse = &lapses[random_below(&patch->random, count)];
        focus->site = site;
        focus->day = random_between(&patch->random, lapse->could_from, lapse->to);
        patch->is_bold = any;
        return true;
    }
    return false;
}

/* Opens short sites near the focus, to go in with no regard for limits and missing roads. */
static bool move_boldly(Patch *patch, const Focus *focus) {
    offers_forget(patch);
    const Node *neighbours = submatrix_neighbours(&patch->matrix, focus->site);
    for (int i = 0, count = random_between(&patch->random, 1, patch->matrix.neighbour_count); i < count; i++)
        if (patch->sites[neighbours[i]].shortfall > 0)
            edit_open(patch, neighbours[i]);
    return true;
}

static bool make_move(Patch *patch, Focus *focus) {
    const Habits *habits = patch->habits;
    const struct {
        bool (*make)(Patch *patch, Focus *focus);
        int percent;
    } moves[] = {{move_join_neighbour, habits->joins},   {move_change_sampler, habits->sampler_changes},
                 {move_change_day, habits->day_changes}, {move_empty_tour, habits->emptyings},
                 {move_start_tour, habits->starts},      {move_remove_strings, 100}};
    if (patch->totals.weighted_shortfall > 0 && random_below(&patch->random, 3) == 0 &&
        focus_on_shortfall(patch, focus))
        return patch->is_bold ? move_boldly(patch, focus) : move_make_room(patch, focus);
    /* In a sparse plan, most draws find nothing to work on. */
    for (int tries = 0; tries < MOST_DRAWS && patch->journal->route_count + patch->journal->open_count == 0; tries++) {
        int move = 0;
        for (int draw = random_below(&patch->random, 100); draw >= moves[move].percent; move++)
            draw -= moves[move].percent;
        if (focus_nearby(patch, focus) && moves[move].make(patch, focus))
            return true;
    }
    return false;
}

bool anneal_step(Patch *patch, double temperature) {
    Focus focus = {.allowed_loss = (Cost)(-temperature * log(random_unit(&patch->random)))};
    patch->noise = random_below(&patch->random, MOST_NOISE);
    /* Half of the steps may leave out a visit that is not worth its time. */
    if (patch->shortfall_price < SHORTFALL_PRICE)
        patch->choice_price = random_below(&patch->random, 2) ? patch->shortfall_price : SHORTFALL_PRICE;
    edit_begin(patch);
    /* Estimates miss some rules, such as a laboratory's hours. Where they mislead, more steps are made with care. */
    patch->is_hasty =
        patch->clocks && patch->totals.weighted_shortfall == 0 &&
        random_below(&patch->random, 100) < LESSER(patch->haste_trust + LEAST_HASTE_PERCENT, MOST_HASTE_PERCENT);
    bool is_kept = make_move(patch, &focus) && replan_open_sites(patch, focus.leading, focus.allowed_loss) &&
                   patch_loss(patch, &patch->journal->before) <= focus.allowed_loss;
    if (is_kept) {
        is_kept = edit_settle(patch) && patch_loss(patch, &patch->journal->before) <= focus.allowed_loss;
        if (patch->is_hasty)
            patch->haste_trust = is_kept ? LESSER(patch->haste_trust + 1, 100) : GREATER(patch->haste_trust - 1, 0);
    }
    if (is_kept)
        edit_keep(patch);
    else
        edit_undo(patch);
    if (patch->is_bold) {
        patch->is_bold = false;
        offers_forget(patch);
    }
    return is_kept;
}

static PlanScore score_of(const Patch *patch) {
    PlanScore score = {.weighted_shortfall = patch->totals.weighted_shortfall,
                       .total_s = patch->totals.total_s,
                       .changes = patch->totals.changes,
                       .imbalance_s = patch->totals.imbalance_s};
    for (int i = 0; patch->options->objective == OBJECTIVE_LONGEST_TOUR && i < patch->route_count; i++)
        score.longest_tour_s = GREATER(score.longest_tour_s, patch->routes[i].duration_s);
    return score;
}

/* The best state so far, and the routes that have changed since. */
typedef struct {
    Plan *plan;
    PlanScore score;
    Tour drifted;
} Record;

static void note_kept_edit(Patch *patch, Record *record) {
    const Journal *journal = patch->journal;
    for (int i = 0; i < journal->route_count; i++) {
        Route *route = &patch->routes[journal->routes[i].index];
        if (!route->is_drifted)
            tour_append(&record->drifted, journal->routes[i].index);
        route->is_drifted = true;
    }
    if (journal->route_count == 0)
        return;
    PlanScore score = score_of(patch);
    if (!plan_score_is_better(patch->options, score, record->score))
        return;
    record->score = score;
    while (record->drifted.count > 0) {
        Route *route = &patch->routes[record->drifted.sites[--record->drifted.count]];
        route->is_drifted = false;
        patch_store_route(patch, route, record->plan);
    }
}

int64_t anneal(Patch *patch, const Spell *spell, const Control *control, Plan *best) {
    if (patch->route_count == 0 || patch->site_count == 0)
        return spell->iterations < INT64_MAX ? spell->iterations : 0;
    Record record = {best, score_of(patch), {0}};
    patch->shortfall_price = spell->lapse_price > 0 ? (Cost)fmin(spell->lapse_price, SHORTFALL_PRICE) : SHORTFALL_PRICE;
    double started_at = control_now(), temperature = spell->first_temperature;
    int64_t done = 0;
    for (; done < spell->iterations; done++) {
        if (done % STEPS_BETWEEN_LOOKS == 0) {
            double now = control_now(), time_share = (now - started_at) / spell->seconds;
            if (time_share >= 1 || now >= control->deadline || control->stop || control->cancel)
                break;
            double share = spell->cools_by_clock ? time_share : (double)done / (double)spell->iterations;
            temperature = spell->first_temperature * pow(spell->last_temperature / spell->first_temperature, share);
        }
        if (anneal_step(patch, temperature))
            note_kept_edit(patch, &record);
    }
    patch->shortfall_price = patch->choice_price = SHORTFALL_PRICE;
    while (record.drifted.count > 0)
        patch->routes[record.drifted.sites[--record.drifted.count]].is_drifted = false;
    free(record.drifted.sites);
    return done;
}
