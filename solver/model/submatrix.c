#include "solver/model/submatrix.h"

#include <stdlib.h>

/* 96 MB a table. */
#define MOST_ROW_CELLS ((int64_t)24 << 20)

static void find_closings(Submatrix *matrix, const int *slots) {
    const Problem *problem = matrix->problem;
    int sites = matrix->site_count;
    Node *homes = NEW_ARRAY(Node, matrix->sampler_count);
    for (int sampler = 0; sampler < matrix->sampler_count; sampler++)
        homes[sampler] = problem_slot_sampler(problem, slots[sampler])->end;
    Seconds *row = NEW_ARRAY(Seconds, matrix->places.count);
    for (int sampler = 0; sampler < matrix->sampler_count; sampler++) {
        if (problem->laboratory_count == 0)
            travel_batch_to(&matrix->places, homes[sampler], row);
        for (Node site = 0; site < sites; site++)
            matrix->closings[(int64_t)sampler * sites + site] = problem->laboratory_count == 0 ? row[site] : NO_ROAD;
    }
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node laboratory = problem_laboratory(problem, i);
        travel_batch_to(&matrix->places, laboratory, row);
        for (int sampler = 0; sampler < matrix->sampler_count; sampler++) {
            Seconds back = travel_seconds(problem, laboratory, homes[sampler]);
            if (back == NO_ROAD || !problem_may_use(problem, slots[sampler] % problem->sampler_count, laboratory))
                continue;
            Seconds onward = problem->places[laboratory].service_s + back;
            Seconds *closings = matrix->closings + (int64_t)sampler * sites;
            for (Node site = 0; site < sites; site++)
                closings[site] = LESSER(closings[site], row[site] + onward);
        }
    }
    free(row);
    free(homes);
}

void submatrix_init(Submatrix *matrix, const Problem *problem, const Node *sites, int site_count, const int *slots,
                    int sampler_count) {
    int width = site_count + 2 * sampler_count, lines = 1;
    while (lines < site_count && LESSER(2 * lines, site_count) * (int64_t)width <= MOST_ROW_CELLS)
        lines *= 2;
    int64_t cells = LESSER(lines, site_count) * (int64_t)width;
    *matrix = (Submatrix){
        .problem = problem,
        .site_count = site_count,
        .sampler_count = sampler_count,
        .width = width,
        .closings = NEW_ARRAY(Seconds, (int64_t)site_count * sampler_count),
        .idle_legs = NEW_ARRAY(Seconds, sampler_count),
        .line_mask = lines - 1,
        .line_site = NEW_ARRAY(Node, lines),
        .rows_from = RAW_ARRAY(Seconds, cells),
        .neighbour_count = LESSER(site_count, NEIGHBOUR_COUNT),
        .neighbours = RAW_ARRAY(Node, (int64_t)site_count * NEIGHBOUR_COUNT),
        .has_neighbours = NEW_ARRAY(bool, site_count),
    };
    matrix->rows_to = problem->travel.asymmetric || problem->has_duties ? RAW_ARRAY(Seconds, cells) : matrix->rows_from;
    for (int line = 0; line < lines; line++)
        matrix->line_site[line] = NO_NODE;
    Node *places = NEW_ARRAY(Node, site_count + sampler_count);
    COPY_ARRAY(places, sites, site_count);
    for (int sampler = 0; sampler < sampler_count; sampler++)
        places[site_count + sampler] = problem_start(problem, slots[sampler]);
    travel_batch_fill(&matrix->places, problem, places, site_count + sampler_count);
    free(places);
    find_closings(matrix, slots);
}

void submatrix_release(Submatrix *matrix) {
    travel_batch_release(&matrix->places);
    if (matrix->rows_to != matrix->rows_from)
        free(matrix->rows_to);
    free(matrix->rows_from);
    free(matrix->closings);
    free(matrix->idle_legs);
    free(matrix->line_site);
    free(matrix->neighbours);
    free(matrix->has_neighbours);
}

static Seconds with_time_on_site(const Problem *problem, Node from, Node to, Seconds leg) {
    if (to >= problem->site_count || problem->sites[to].duty_count == 0)
        return leg;
    /* Somebody who is under way starts a new stop even where they are. */
    if (from < problem->site_count && problem->sites[from].leader == problem->sites[to].leader)
        return 0;
    return leg == NO_ROAD ? NO_ROAD : leg + problem->sites[to].on_site_s;
}

static Node as_origin(const Submatrix *matrix, Node node) {
    return node < matrix->site_count ? matrix->places.nodes[node] : INT32_MAX;
}

void submatrix_fill_rows(Submatrix *matrix, Node site) {
    int64_t line = site & matrix->line_mask;
    Seconds *from = matrix->rows_from + line * matrix->width, *to = matrix->rows_to + line * matrix->width;
    matrix->line_site[line] = site;
    travel_batch_from(&matrix->places, matrix->places.nodes[site], from);
    if (to != from)
        travel_batch_to(&matrix->places, matrix->places.nodes[site], to);
    const Node *nodes = matrix->places.nodes;
    for (Node other = 0; matrix->problem->has_duties && other < matrix->places.count; other++) {
        from[other] = with_time_on_site(matrix->problem, nodes[site], nodes[other], from[other]);
        to[other] = with_time_on_site(matrix->problem, as_origin(matrix, other), nodes[site], to[other]);
    }
    for (int sampler = 0; sampler < matrix->sampler_count; sampler++)
        from[submatrix_end(matrix, sampler)] = matrix->closings[(int64_t)sampler * matrix->site_count + site];
}

Seconds submatrix_compute_leg(const Submatrix *matrix, Node from, Node to) {
    int64_t ending_sampler = to - submatrix_end(matrix, 0);
    if (ending_sampler < 0) {
        Seconds leg = travel_seconds(matrix->problem, matrix->places.nodes[from], matrix->places.nodes[to]);
        return matrix->problem->has_duties
                   ? with_time_on_site(matrix->problem, as_origin(matrix, from), matrix->places.nodes[to], leg)
                   : leg;
    }
    return from < matrix->site_count ? matrix->closings[ending_sampler * matrix->site_count + from]
                                     : matrix->idle_legs[ending_sampler];
}

const Node *submatrix_neighbours(Submatrix *matrix, Node site) {
    Node *nearest = matrix->neighbours + (int64_t)site * NEIGHBOUR_COUNT;
    if (matrix->has_neighbours[site])
        return nearest;
    matrix->has_neighbours[site] = true;
    Rows rows = submatrix_rows(matrix, site);
    Seconds apart[NEIGHBOUR_COUNT] = {-1};
    nearest[0] = site;
    /* Going outward from the site meets near ones early, and gives the sites on one spot different neighbours. */
    for (int step = 1, count = 1; step < matrix->site_count; step++) {
        Node other = site + (step % 2 ? (step + 1) / 2 : matrix->site_count - step / 2);
        if (other >= matrix->site_count)
            other -= matrix->site_count;
        Seconds time = LESSER(rows.from[other], rows.to[other]);
        if (count == NEIGHBOUR_COUNT && time >= apart[count - 1])
            continue;
        if (count < NEIGHBOUR_COUNT)
            count++;
        int at = count - 1;
        for (; apart[at - 1] > time; at--) {
            apart[at] = apart[at - 1];
            nearest[at] = nearest[at - 1];
        }
        apart[at] = time;
        nearest[at] = other;
    }
    return nearest;
}
