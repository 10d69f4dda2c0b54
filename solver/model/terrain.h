/* Travel times among some sites and samplers, under numbers of their own, so that memory follows the size of a region
 * and not of the problem.
 *
 * The sites come first, then a start for each sampler, then an end. The way to an end includes the best laboratory, and
 * the way to a duty its location's time on site, unless it is from another duty of that location. */
#pragma once

#include "solver/model/travel.h"

enum { NEIGHBOUR_COUNT = 48 };

typedef struct {
    const Problem *problem;
    int site_count, sampler_count, width;
    TravelBatch places; /* the sites and the starts; `nodes` gives the problem's numbers */
    Seconds *closings;  /* by sampler and then by site */

    Seconds *idle_legs; /* by sampler: from the start straight to the end; 0 unless the caller sets it */

    /* Rows are computed on first use. Where all would not fit, sites share lines. */
    int line_mask;
    Node *line_site;
    Seconds *rows_from, *rows_to; /* the same table where travel is symmetric */

    int neighbour_count;
    Node *neighbours; /* by site, found on first use */
    bool *has_neighbours;
} Terrain;

/* The times between one site and each node. They last until another site's are asked for. */
typedef struct {
    const Seconds *to, *from;
} Rows;

/* Each of its samplers is given as one of their slots, and starts where that slot does. */
void terrain_init(Terrain *terrain, const Problem *problem, const Node *sites, int site_count, const int *slots,
                  int sampler_count);
void terrain_release(Terrain *terrain);

static inline Node terrain_start(const Terrain *terrain, int sampler) {
    return terrain->site_count + sampler;
}

static inline Node terrain_end(const Terrain *terrain, int sampler) {
    return terrain->site_count + terrain->sampler_count + sampler;
}

void terrain_fill_rows(Terrain *terrain, Node site);
Seconds terrain_compute_leg(const Terrain *terrain, Node from, Node to);

static inline Rows terrain_rows(Terrain *terrain, Node site) {
    int64_t line = site & terrain->line_mask;
    if (terrain->line_site[line] != site)
        terrain_fill_rows(terrain, site);
    return (Rows){terrain->rows_to + line * terrain->width, terrain->rows_from + line * terrain->width};
}

/* From a site or a start, to a site or an end.  */
static inline Seconds terrain_leg(const Terrain *terrain, Node from, Node to) {
    int64_t line = from & terrain->line_mask;
    if (terrain->line_site[line] == from)
        return terrain->rows_from[line * terrain->width + to];
    line = to & terrain->line_mask;
    if (terrain->line_site[line] == to)
        return terrain->rows_to[line * terrain->width + from];
    return terrain_compute_leg(terrain, from, to);
}

/* The `neighbour_count` nearest sites in order, from the site itself. */
const Node *terrain_neighbours(Terrain *terrain, Node site);
