#include "solver/model/terrain.h"

#include <stdlib.h>

/* 96 MB a table. */
#define MOST_ROW_CELLS ((int64_t)24 << 20)

static void find_closings(Terrain *terrain, const int *slots) {
    const Problem *problem = terrain->problem;
    int sites = terrain->site_count;
    Node *homes = NEW_ARRAY(Node, terrain->sampler_count);
    for (int sampler = 0; sampler < terrain->sampler_count; sampler++)
        homes[sampler] = problem_slot_sampler(problem, slots[sampler])->end;
    Seconds *row = NEW_ARRAY(Seconds, terrain->places.count);
    for (int sampler = 0; sampler < terrain->sampler_count; sampler++) {
        if (problem->laboratory_count == 0)
            travel_batch_to(&terrain->places, homes[sampler], row);
        for (Node site = 0; site < sites; site++)
            terrain->closings[(int64_t)sampler * sites + site] = problem->laboratory_count == 0 ? row[site] : NO_ROAD;
    }
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node laboratory = problem_laboratory(problem, i);
        travel_batch_to(&terrain->places, laboratory, row);
        for (int sampler = 0; sampler < terrain->sampler_count; sampler++) {
            Seconds back = travel_seconds(problem, laboratory, homes[sampler]);
            if (back == NO_ROAD || !problem_may_use(problem, slots[sampler] % problem->sampler_count, laboratory))
                continue;
            Seconds onward = problem->places[laboratory].service_s + back;
            Seconds *closings = terrain->closings + (int64_t)sampler * sites;
            for (Node site = 0; site < sites; site++)
                closings[site] = LESSER(closings[site], row[site] + onward);
        }
    }
    free(row);
    free(homes);
}

void terrain_init(Terrain *terrain, const Problem *problem, const Node *sites, int site_count, const int *slots,
                  int sampler_count) {
    int width = site_count + 2 * sampler_count, lines = 1;
    while (lines < site_count && LESSER(2 * lines, site_count) * (int64_t)width <= MOST_ROW_CELLS)
        lines *= 2;
    int64_t cells = LESSER(lines, site_count) * (int64_t)width;
    *terrain = (Terrain){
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
    terrain->rows_to =
        problem->travel.asymmetric || problem->has_duties ? RAW_ARRAY(Seconds, cells) : terrain->rows_from;
    for (int line = 0; line < lines; line++)
        terrain->line_site[line] = NO_NODE;
    Node *places = NEW_ARRAY(Node, site_count + sampler_count);
    COPY_ARRAY(places, sites, site_count);
    for (int sampler = 0; sampler < sampler_count; sampler++)
        places[site_count + sampler] = problem_start(problem, slots[sampler]);
    travel_batch_fill(&terrain->places, problem, places, site_count + sampler_count);
    free(places);
    find_closings(terrain, slots);
}

void terrain_release(Terrain *terrain) {
    travel_batch_release(&terrain->places);
    if (terrain->rows_to != terrain->rows_from)
        free(terrain->rows_to);
    free(terrain->rows_from);
    free(terrain->closings);
    free(terrain->idle_legs);
    free(terrain->line_site);
    free(terrain->neighbours);
    free(terrain->has_neighbours);
}

static Seconds with_time_on_site(const Problem *problem, Node from, Node to, Seconds leg) {
    if (to >= problem->site_count || problem->sites[to].duty_count == 0)
        return leg;
    /* Somebody who is under way starts a new stop even where they are. */
    return from < problem->site_count && problem->sites[from].leader == problem->sites[to].leader ? 0
           : leg == NO_ROAD                                                                       ? leg
                            : leg + problem->sites[to].on_site_s;
}

static Node as_origin(const Terrain *terrain, Node node) {
    return node < terrain->site_count ? terrain->places.nodes[node] : INT32_MAX;
}

void terrain_fill_rows(Terrain *terrain, Node site) {
    int64_t line = site & terrain->line_mask;
    Seconds *from = terrain->rows_from + line * terrain->width, *to = terrain->rows_to + line * terrain->width;
    terrain->line_site[line] = site;
    travel_batch_from(&terrain->places, terrain->places.nodes[site], from);
    if (to != from)
        travel_batch_to(&terrain->places, terrain->places.nodes[site], to);
    const Node *nodes = terrain->places.nodes;
    for (Node other = 0; terrain->problem->has_duties && other < terrain->places.count; other++) {
        from[other] = with_time_on_site(terrain->problem, nodes[site], nodes[other], from[other]);
        to[other] = with_time_on_site(terrain->problem, as_origin(terrain, other), nodes[site], to[other]);
    }
    for (int sampler = 0; sampler < terrain->sampler_count; sampler++)
        from[terrain_end(terrain, sampler)] = terrain->closings[(int64_t)sampler * terrain->site_count + site];
}

Seconds terrain_compute_leg(const Terrain *terrain, Node from, Node to) {
    int64_t ending_sampler = to - terrain_end(terrain, 0);
    if (ending_sampler < 0) {
        Seconds leg = travel_seconds(terrain->problem, terrain->places.nodes[from], terrain->places.nodes[to]);
        return terrain->problem->has_duties
                   ? with_time_on_site(terrain->problem, as_origin(terrain, from), terrain->places.nodes[to], leg)
                   : leg;
    }
    return from < terrain->site_count ? terrain->closings[ending_sampler * terrain->site_count + from]
                                      : terrain->idle_legs[ending_sampler];
}

const Node *terrain_neighbours(Terrain *terrain, Node site) {
    Node *nearest = terrain->neighbours + (int64_t)site * NEIGHBOUR_COUNT;
    if (terrain->has_neighbours[site])
        return nearest;
    terrain->has_neighbours[site] = true;
    Rows rows = terrain_rows(terrain, site);
    Seconds apart[NEIGHBOUR_COUNT] = {-1};
    nearest[0] = site;
    /* Going outward from the site meets near ones early, and gives the sites on one spot different neighbours. */
    for (int step = 1, count = 1; step < terrain->site_count; step++) {
        Node other = site + (step % 2 ? (step + 1) / 2 : terrain->site_count - step / 2);
        other -= other < terrain->site_count ? 0 : terrain->site_count;
        Seconds time = LESSER(rows.from[other], rows.to[other]);
        if (count == NEIGHBOUR_COUNT && time >= apart[count - 1])
            continue;
        int at = count < NEIGHBOUR_COUNT ? count++ : count - 1;
        for (; apart[at - 1] > time; at--) {
            apart[at] = apart[at - 1];
            nearest[at] = nearest[at - 1];
        }
        apart[at] = time;
        nearest[at] = other;
    }
    return nearest;
}
