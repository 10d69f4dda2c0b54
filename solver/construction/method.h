/* What tells EMSAM and GPMSAM apart: how a (site, slot) candidate is scored, tested and placed. */
#pragma once

#include <math.h>

#include "solver/construction/draft.h"
#include "solver/model/options.h"

#define SCORE_NEVER ((double)INFINITY)

typedef struct {
    /* Lower is taken first. SCORE_NEVER only for a candidate that does not fit, though it may leave that to `fits`. */
    double (*score)(const Draft *draft, const Options *options, int slot, Node site);
    bool (*fits)(const Draft *draft, int slot, Node site);
    /* The candidate must fit. */
    void (*place)(Draft *draft, int slot, Node site);
    /* After the slot has changed, bounds the listed sites' scores in it: the score of one that fits is at least
     * the lesser of its bound and its score before the change (SCORE_NEVER if it did not fit).
     * `placed` is the site just placed there, or NO_NODE after any other change. `buffer` holds four rows. */
    void (*bound)(const Draft *draft, const Options *options, int slot, Node placed, const Node *sites, int count,
                  double *bounds, Seconds *buffer);
    /* Whether each tour is put in its best order at the end. */
    bool reorders;
} Method;

/* The first is any EMSAM procedure; the second is a quicker way to cheapest insertion among many tours. */
extern const Method PROCEDURE_METHOD, EMSAM_METHOD, GPMSAM_METHOD;
