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
} Submatrix;

/* The times between one site and each node. They last until another site's are asked for. */
typedef struct {
    const Seconds *to, *from;
} Rows;

/* Each of its samplers is given as one of their slots, and starts where that slot does. */
void submatrix_init(Submatrix *matrix, const Problem *problem, const Node *sites, int site_count, const int *slots,
                    int sampler_count);
void submatrix_release(Submatrix *matrix);

static inline Node submatrix_start(const Submatrix *matrix, int sampler) {
    return matrix->site_count + sampler;
}

static inline Node submatrix_end(const Submatrix *matrix, int sampler) {
    return matrix->site_count + matrix->sampler_count + sampler;
}

void submatrix_fill_rows(Submatrix *matrix, Node site);
Seconds submatrix_compute_leg(const Submatrix *matrix, Node from, Node to);

static inline Rows submatrix_rows(Submatrix *matrix, Node site) {
    int64_t line = site & matrix->line_mask;
    if (matrix->line_site[line] != site)
        submatrix_fill_rows(matrix, site);
    return (Rows){matrix->rows_to + line * matrix->width, matrix->rows_from + line * matrix->width};
}

/* From a site or a start, to a site or an end.  */
static inline Seconds submatrix_leg(const Submatrix *matrix, Node from, Node to) {
    int64_t line = from & matrix->line_mask;
    if (matrix->line_site[line] == from)
        return matrix->rows_from[line * matrix->width + to];
    line = to & matrix->line_mask;
    if (matrix->line_site[line] == to)
        return matrix->rows_to[line * matrix->width + from];
    return submatrix_compute_leg(matrix, from, to);
}

/* The `neighbour_count` nearest sites in order, from the site itself. */
const Node *submatrix_neighbours(Submatrix *matrix, Node site);
