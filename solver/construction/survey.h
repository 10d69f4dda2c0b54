/* What EMSAM's procedures want to know about one site and one tour. The home counts as a vertex of the tour. */
#pragma once

#include "solver/construction/draft.h"

typedef enum {
    PLACE_CHEAPEST,
    PLACE_LAST,
    PLACE_NEARER_END,
    PLACE_BESIDE_NEAREST,
    PLACE_LEAST_RATIO,
    PLACE_WIDEST_ANGLE,
} Placement;

typedef struct {
    Cost nearest, farthest, sum; /* of the edges from the tour's vertices */
    Cost from_last, to_first;
    /* The cheapest and second cheapest insertion, or COST_NEVER. In an outline, the cheapest lies from `cheapest` to
     * `cheapest_at_most`, and the second is at most `second`. */
    Cost cheapest, cheapest_at_most, second;
    Cost cheapest_edges, second_edges; /* the two edges that each adds */
    double measure;                    /* the ratio or the cosine that the placement goes by */
    Insertion insertion;               /* by the placement */
} Survey;

Survey survey_take(const Draft *draft, int slot, Node site, Placement placement);

/* Where a problem is one long tour, surveying it again for each site at each step would take cubic time. An outline
 * keeps each site's edges and its cheapest few insertions, and follows a step in constant time. */
Outlines *outlines_new(const Draft *draft);
void outlines_free(Outlines *outlines);
/* Call after each change of the tour; `placed` is as in Method.bound. */
void outlines_follow(const Draft *draft, Node placed, const Node *sites, int count, Seconds *buffer);
/* The edges are exact and the insertions bounded. The rest is not filled in. */
Survey outlines_survey(const Draft *draft, Node site);
