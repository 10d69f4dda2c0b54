/* A day's sites, shared among the samplers who work. Each share holds its sampler's home, and is priced at its average
 * length: the mean over all its cycles, plus service. */
#pragma once

#include "solver/base/control.h"
#include "solver/model/plan.h"

enum { UNSHARED = -1 };

typedef struct {
    int count;
    Cost pair_sum, service; /* travel over all ordered pairs; of the sites */
} Share;

/* Sites and shares are numbered from 0 here. */
typedef struct {
    const Problem *problem;
    const Options *options;
    const Control *control;
    int site_count, share_count;
    Node *sites;
    int *samplers;
    int *share_of;
    Share *shares;
    Cost *links; /* by site and then by share: travel both ways to each of its other members */
} Split;

void split_move(Split *split, int site, int share);
Cost split_link_between(const Split *split, int one, int other);

static inline Cost *split_link(const Split *split, int site, int share) {
    return &split->links[(int64_t)site * split->share_count + share];
}

static inline double share_length(Share share) {
    return share.count > 0 ? (double)(share.pair_sum + share.service * share.count) / share.count : 0;
}

/* The share's average length after one site leaves and another joins. Either may be UNSHARED. */
double split_length_after(const Split *split, int share, int leaving, int joining);

/* Gives every site a share, by the options' construction. */
void split_construct(Split *split);
/* Runs the options' improvements in order, until none changes anything. */
void split_improve(Split *split);
