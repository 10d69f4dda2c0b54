#include "solver/search/anneal.h"

#include <math.h>

#include "solver/search/edit.h"
#include "solver/search/loading.h"
#include "solver/search/recreate.h"

enum { STEPS_BETWEEN_LOOKS = 16, MOST_NOISE = 150, MOST_DRAWS = 8 };
enum { LEAST_DEFERRING_PERCENT = 10, MOST_DEFERRING_PERCENT = 95 };

Annealer *annealer_new(const Partition *partition, int region, const Plan *plan, const Options *options) {
    Annealer *annealer = NEW_ARRAY(Annealer, 1);
    *annealer = (Annealer){.routing = routing_new(partition, region, plan, options),
                           .tuning = tuning_for(partition->problem, options->objective),
                           .objective = weights_of_objective(options)};
    pricer_init(&annealer->pricer, annealer->routing, options->kernel);
    return annealer;
}

void annealer_free(Annealer *annealer) {
    if (!annealer)
        return;
    pricer_release(&annealer->pricer);
    routing_free(annealer->routing);
    for (int i = 0; i < COUNT_OF(annealer->scratch); i++)
        free(annealer->scratch[i].sites);
    free(annealer);
}

typedef bool MakeMove(Move *move);

static MakeMove *draw_move(const MoveMix *mix, Random *random) {
    const struct {
        MakeMove *make;
        int percent;
    } moves[] = {{move_join_neighbour, mix->joins},
                 {move_change_sampler, mix->sampler_changes},
                 {move_change_day, mix->day_changes},
                 {move_empty_tour, mix->emptyings},
                 {move_start_tour, mix->starts}};
    int draw = random_below(random, 100);
    for (int i = 0; i < COUNT_OF(moves); i++) {
        if (draw < moves[i].percent)
            return moves[i].make;
        draw -= moves[i].percent;
    }
    return move_remove_strings;
}

/* The first half of a step. It may loosen the mode for the second. */
static bool ruin(Annealer *annealer, Move *move, InsertionMode *mode) {
    const Routing *routing = annealer->routing;
    if (edit_began_short(routing) && random_below(move->random, 3) == 0) {
        /* Now and then, a site that cannot be served alone may be by way of others. */
        bool by_way_of_others =
            routing->sub.problem->travel.model == TRAVEL_MATRIX && random_below(move->random, 16) == 0;
        if (seed_at_shortfall(move, by_way_of_others)) {
            mode->ignores_limits = by_way_of_others;
            return by_way_of_others ? move_retry_neighbours(move) : move_make_room(move);
        }
    }
    /* In a sparse plan, most draws find nothing to work on. */
    for (int draw = 0; draw < MOST_DRAWS; draw++) {
        MakeMove *make = draw_move(&annealer->tuning.mix, move->random);
        if (seed_at_visit(move, &annealer->neighbourhood) && make(move))
            return true;
        if (routing->journal.route_count > 0 || routing->journal.pending_count > 0)
            return false;
    }
    return false;
}

static Recreate draw_recreate(Annealer *annealer) {
    Recreate recreate = {.pricer = &annealer->pricer,
                         .random = &annealer->random,
                         .noise = random_below(&annealer->random, MOST_NOISE),
                         .shortfall_price = SHORTFALL_PRICE};
    /* Where shortfall has a lower price, half of the steps may leave out a visit that is not worth its time. */
    Cost price = annealer->routing->weights.of[TERM_SHORTFALL];
    if (price < SHORTFALL_PRICE && random_below(&annealer->random, 2) == 1)
        recreate.shortfall_price = price;
    return recreate;
}

static InsertionMode draw_mode(Annealer *annealer, int noise) {
    const Routing *routing = annealer->routing;
    InsertionMode mode = {0};
    /* Where room is what is sought, no short cut is taken. */
    if (routing->terms.of[TERM_SHORTFALL] > 0)
        return mode;
    mode.near_routes_only = routing->sub.days == 1 && noise > 0 && routing->goes_by_time_alone;
    /* Estimates miss some rules, such as a laboratory's hours. Where they mislead, more steps are timed as they go. */
    if (annealer->pricer.windows) {
        int percent = LESSER(annealer->trust_in_estimates + LEAST_DEFERRING_PERCENT, MOST_DEFERRING_PERCENT);
        mode.defers_timing = random_below(&annealer->random, 100) < percent;
    }
    return mode;
}

/* Whether an edit that looks acceptable is so by every rule. */
static bool proves_acceptable(Annealer *annealer, Cost allowed_loss) {
    bool is_acceptable = edit_settle(annealer->routing) && edit_loss(annealer->routing) <= allowed_loss;
    if (!annealer->pricer.mode.defers_timing)
        return is_acceptable;
    if (is_acceptable)
        annealer->trust_in_estimates = LESSER(annealer->trust_in_estimates + 1, 100);
    else
        annealer->trust_in_estimates = GREATER(annealer->trust_in_estimates - 1, 0);
    return is_acceptable;
}

bool anneal_step(Annealer *annealer, double temperature) {
    Routing *routing = annealer->routing;
    assert(routing->sub.route_count > 0 && routing->sub.site_count > 0);
    /* The threshold is drawn first, so that a step can give up as soon as it is bound to pass it. */
    Cost allowed_loss = (Cost)(-temperature * log(random_unit(&annealer->random)));
    Recreate recreate = draw_recreate(annealer);
    InsertionMode mode = draw_mode(annealer, recreate.noise);
    Move move = {.routing = routing,
                 .random = &annealer->random,
                 .tuning = &annealer->tuning,
                 .scratch = annealer->scratch,
                 .allowed_loss = allowed_loss};
    edit_begin(routing);
    bool is_kept = false;
    if (ruin(annealer, &move, &mode)) {
        pricer_set_mode(&annealer->pricer, mode);
        is_kept = recreate_pending(&recreate, move.leading, allowed_loss) && edit_loss(routing) <= allowed_loss &&
                  proves_acceptable(annealer, allowed_loss);
    }
    if (is_kept)
        edit_keep(routing);
    else
        edit_undo(routing);
    /* Only now, as undoing gives routes their old versions back. */
    pricer_set_mode(&annealer->pricer, (InsertionMode){0});
    return is_kept;
}

/* The best state so far, and the routes that have changed since. */
typedef struct {
    Plan *plan;
    Terms terms;
    LIST_OF(int) changed;
    bool *is_changed; /* by route */
} Best;

static void note_kept_edit(const Annealer *annealer, Best *best) {
    const Routing *routing = annealer->routing;
    const Journal *journal = &routing->journal;
    if (journal->route_count == 0)
        return;
    for (int i = 0; i < journal->route_count; i++) {
        int route = journal->routes[i].index;
        if (!best->is_changed[route])
            LIST_ADD(best->changed, route);
        best->is_changed[route] = true;
    }
    Terms terms = routing_terms(routing, &annealer->objective);
    if (!terms_are_better(&annealer->objective, &terms, &best->terms))
        return;
    best->terms = terms;
    for (int i = 0; i < best->changed.count; i++) {
        routing_store_route(routing, best->changed.items[i], best->plan);
        best->is_changed[best->changed.items[i]] = false;
    }
    best->changed.count = 0;
}

static double temperature_at(const Epoch *epoch, double share) {
    return epoch->first_temperature * pow(epoch->last_temperature / epoch->first_temperature, share);
}

static int64_t run_epoch(Annealer *annealer, const Epoch *epoch, const Control *control, Best *best) {
    double started_at = control_now();
    double temperature = epoch->first_temperature;
    int64_t done = 0;
    for (; done < epoch->iterations; done++) {
        if (done % STEPS_BETWEEN_LOOKS == 0) {
            double now = control_now();
            double time_share = (now - started_at) / epoch->seconds;
            if (time_share >= 1 || now >= control->deadline || control->stop || control->cancel)
                break;
            temperature =
                temperature_at(epoch, epoch->cools_by_clock ? time_share : (double)done / (double)epoch->iterations);
        }
        if (anneal_step(annealer, temperature))
            note_kept_edit(annealer, best);
    }
    return done;
}

int64_t anneal(Annealer *annealer, const Epoch *epoch, const Control *control, Plan *best_plan) {
    Routing *routing = annealer->routing;
    if (routing->sub.route_count == 0 || routing->sub.site_count == 0)
        return epoch->iterations < INT64_MAX ? epoch->iterations : 0;
    Best best = {.plan = best_plan,
                 .terms = routing_terms(routing, &annealer->objective),
                 .is_changed = NEW_ARRAY(bool, routing->sub.route_count)};
    if (epoch->shortfall_price > 0)
        routing->weights.of[TERM_SHORTFALL] = (Cost)fmin(epoch->shortfall_price, SHORTFALL_PRICE);
    int64_t done = run_epoch(annealer, epoch, control, &best);
    routing->weights.of[TERM_SHORTFALL] = SHORTFALL_PRICE;
    free(best.changed.items);
    free(best.is_changed);
    return done;
}
