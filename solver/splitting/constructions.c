/* The eight ways to make a first split. Ties go to the earlier site, then the earlier share. */
#include <math.h>
#include <stdlib.h>

#include "solver/base/random.h"
#include "solver/splitting/split.h"

typedef enum { ANY_SHARE, ONE_AFTER_ANOTHER, IN_TURN } Turns;
typedef enum { BY_NEAREST_EDGE, BY_NEW_LENGTH, BY_ADDED_LENGTH } Measure;

static const struct {
    Measure measure;
    Turns turns;
    bool is_balanced;
} GROWTHS[] = {
    [SPLIT_AVERAGE_LENGTH_SUBGRAPH] = {BY_NEW_LENGTH, ANY_SHARE, false},
    [SPLIT_AVERAGE_LENGTH_LOCAL] = {BY_ADDED_LENGTH, ANY_SHARE, false},
    [SPLIT_BFS_LOCAL_SEQUENTIAL] = {BY_NEAREST_EDGE, ONE_AFTER_ANOTHER, true},
    [SPLIT_BFS_GLOBAL_SIMULTANEOUS] = {BY_NEAREST_EDGE, IN_TURN, true},
    [SPLIT_BFS_GLOBAL_BALANCED] = {BY_NEAREST_EDGE, ANY_SHARE, true},
    [SPLIT_BFS_GLOBAL_UNBALANCED] = {BY_NEAREST_EDGE, ANY_SHARE, false},
};

/* The sites that do not divide evenly go to whichever shares get to them first. */
static void mark_open_shares(const Split *split, int step, bool *is_open) {
    Splitting kind = split->options->construction;
    int even = split->site_count / split->share_count, spare = split->site_count % split->share_count;
    for (int share = 0; share < split->share_count; share++)
        spare -= split->shares[share].count > even;
    for (int share = 0, opened = 0; share < split->share_count; share++) {
        is_open[share] = !GROWTHS[kind].is_balanced || split->shares[share].count < even + (spare > 0);
        if (GROWTHS[kind].turns != ANY_SHARE)
            is_open[share] &= GROWTHS[kind].turns == IN_TURN ? share == step % split->share_count : opened == 0;
        opened += is_open[share];
    }
}

static double measure_of(const Split *split, const Cost *nearest, int site, int share) {
    Measure measure = GROWTHS[split->options->construction].measure;
    if (measure == BY_NEAREST_EDGE)
        return (double)nearest[(int64_t)site * split->share_count + share];
    return split_length_after(split, share, UNSHARED, site) -
           (measure == BY_ADDED_LENGTH ? share_length(split->shares[share]) : 0);
}

static void grow(Split *split) {
    int64_t cells = (int64_t)split->site_count * split->share_count;
    Cost *nearest = RAW_ARRAY(Cost, cells);
    COPY_ARRAY(nearest, split->links, cells);
    for (int step = 0; step < split->site_count && !control_must_end(split->control, NULL); step++) {
        bool is_open[MAX_SAMPLERS];
        mark_open_shares(split, step, is_open);
        double least = INFINITY;
        int best_site = 0, best_share = 0;
        for (int site = 0; site < split->site_count; site++)
            for (int share = 0; share < split->share_count && split->share_of[site] == UNSHARED; share++) {
                double measure = is_open[share] ? measure_of(split, nearest, site, share) : INFINITY;
                if (measure < least) {
                    least = measure;
                    best_site = site;
                    best_share = share;
                }
            }
        split_move(split, best_site, best_share);
        for (int site = 0; site < split->site_count; site++) {
            Cost *edge = &nearest[(int64_t)site * split->share_count + best_share],
                 link = split_link_between(split, best_site, site);
            *edge = LESSER(*edge, link);
        }
    }
    free(nearest);
}

static void deal(Split *split, bool is_balanced) {
    Random random = {(uint64_t)split->options->seed};
    int *hands = NEW_ARRAY(int, split->site_count);
    for (int site = 0; site < split->site_count; site++) {
        int other = random_below(&random, site + 1);
        hands[site] = hands[other];
        hands[other] = is_balanced ? site % split->share_count : random_below(&random, split->share_count);
    }
    for (int site = 0; site < split->site_count && !control_must_end(split->control, NULL); site++)
        split_move(split, site, hands[site]);
    free(hands);
}

void split_construct(Split *split) {
    Splitting kind = split->options->construction;
    if (kind == SPLIT_RANDOM_BALANCED || kind == SPLIT_RANDOM_UNBALANCED)
        deal(split, kind == SPLIT_RANDOM_BALANCED);
    else
        grow(split);
}
