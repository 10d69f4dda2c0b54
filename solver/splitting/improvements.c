/* The four ways to improve a split. A move's gain is the fall in the longer of its two shares' average lengths. */
#include <math.h>
#include <stdlib.h>

#include "solver/base/ranked.h"
#include "solver/splitting/split.h"

/* Improvements can undo each other's work for ever. */
enum { MOST_PASSES = 50, ANY = -1 };
#define LEAST_GAIN 1e-9

/* A transfer, or with a partner a swap. */
typedef struct {
    int site, partner, from, to;
    double gain;
} Move;

static void weigh(const Split *split, Move move, Move *best) {
    double before = fmax(share_length(split->shares[move.from]), share_length(split->shares[move.to]));
    move.gain = before - fmax(split_length_after(split, move.from, move.site, move.partner),
                              split_length_after(split, move.to, move.partner, move.site));
    *best = move.gain > best->gain ? move : *best;
}

static bool is_among(int share, int one, int other) {
    return one == ANY || share == one || share == other;
}

/* Between two shares, or ANY. `locked` may be NULL. The site is UNSHARED if there is no move. */
static Move best_move(const Split *split, bool swaps, int one, int other, const bool *locked) {
    Move best = {.site = UNSHARED, .gain = -INFINITY};
    for (int site = 0; site < split->site_count; site++) {
        int from = split->share_of[site];
        if ((locked && locked[site]) || !is_among(from, one, other))
            continue;
        if (swaps && control_must_end(split->control, NULL))
            break;
        for (int to = 0; !swaps && to < split->share_count; to++)
            if (to != from && is_among(to, one, other))
                weigh(split, (Move){site, UNSHARED, from, to, 0}, &best);
        for (int partner = site + 1; swaps && partner < split->site_count; partner++) {
            int to = split->share_of[partner];
            if (to != from && is_among(to, one, other) && !(locked && locked[partner]))
                weigh(split, (Move){site, partner, from, to, 0}, &best);
        }
    }
    return control_must_end(split->control, NULL) ? (Move){.site = UNSHARED, .gain = -INFINITY} : best;
}

static void make(Split *split, Move move, bool is_undoing) {
    split_move(split, move.site, is_undoing ? move.from : move.to);
    if (move.partner != UNSHARED)
        split_move(split, move.partner, is_undoing ? move.to : move.from);
}

static bool balance_pair(Split *split, int one, int other) {
    bool has_changed = false;
    for (bool gained = true; gained; has_changed |= gained) {
        gained = false;
        for (int swaps = 0; swaps < 2; swaps++)
            for (Move move; (move = best_move(split, swaps, one, other, NULL)).gain > LEAST_GAIN; gained = true)
                make(split, move, false);
    }
    return has_changed;
}

/* The longest share is paired with the shortest first. */
static bool transfer_and_swap(Split *split) {
    Ranked order[MAX_SAMPLERS];
    for (int share = 0; share < split->share_count; share++)
        order[share] = (Ranked){-llround(share_length(split->shares[share])), share};
    ranked_sort(order, split->share_count);
    bool has_changed = false;
    for (int longer = 0; longer < split->share_count; longer++)
        for (int shorter = split->share_count - 1; shorter > longer && !control_must_end(split->control, NULL);
             shorter--)
            has_changed |= balance_pair(split, order[longer].item, order[shorter].item);
    return has_changed;
}

static bool transfer_outliers(Split *split) {
    bool has_changed = false;
    for (int site = 0; site < split->site_count && !control_must_end(split->control, NULL); site++) {
        int own = split->share_of[site], best = own;
        double usual_link = 2 * (double)split->shares[own].pair_sum / (split->shares[own].count + 1);
        if ((double)*split_link(split, site, own) <= split->options->outlier_factor * usual_link)
            continue;
        for (int share = 0; share < split->share_count; share++)
            best = *split_link(split, site, share) < *split_link(split, site, best) ? share : best;
        if (best != own)
            split_move(split, site, best);
        has_changed |= best != own;
    }
    return has_changed;
}

static double longest_share(const Split *split) {
    double longest = 0;
    for (int share = 0; share < split->share_count; share++)
        longest = fmax(longest, share_length(split->shares[share]));
    return longest;
}

/* Makes the best move, even at a loss, until each site has moved; then goes back to the best split on the way. */
static bool move_and_lock(Split *split, bool swaps) {
    bool *locked = NEW_ARRAY(bool, split->site_count);
    Move *made = NEW_ARRAY(Move, split->site_count), move;
    int count = 0, best_count = 0;
    double best = longest_share(split);
    while ((move = best_move(split, swaps, ANY, ANY, locked)).site != UNSHARED) {
        make(split, made[count++] = move, false);
        locked[move.site] = locked[swaps ? move.partner : move.site] = true;
        if (longest_share(split) < best - LEAST_GAIN) {
            best = longest_share(split);
            best_count = count;
        }
    }
    while (count > best_count)
        make(split, made[--count], true);
    free(locked);
    free(made);
    return best_count > 0;
}

static bool swap_and_lock(Split *split) {
    return move_and_lock(split, true);
}

static bool transfer_and_lock(Split *split) {
    return move_and_lock(split, false);
}

void split_improve(Split *split) {
    static bool (*const by_kind[])(Split *) = {transfer_and_swap, transfer_outliers, swap_and_lock, transfer_and_lock};
    const ChoiceList *list = &split->options->improvements;
    bool has_changed = true;
    for (int pass = 0; pass < MOST_PASSES && has_changed; pass++) {
        has_changed = false;
        for (int i = 0; i < list->count && !control_must_end(split->control, NULL); i++)
            has_changed |= by_kind[list->items[i]](split);
    }
}
