#include "solver/exact/subsets.h"

#include <stdlib.h>

#include "solver/model/submatrix.h"
#include "solver/rules/timing.h"

/* Held and Karp's table for one sampler: by set and then by last site, the shortest path from home. */
typedef struct {
    Submatrix matrix;
    int count;
    Cost *paths;
} Paths;

static Cost leg(const Paths *paths, Node from, Node to) {
    Seconds seconds = submatrix_leg(&paths->matrix, from, to);
    return seconds == NO_ROAD ? COST_NEVER : seconds;
}

/* The shortest path through the set and on to a node, and the set's last site on it. */
static Cost path_to(const Paths *paths, int set, Node to, Node *last) {
    Cost least = set == 0 ? leg(paths, submatrix_start(&paths->matrix, 0), to) : COST_NEVER;
    for (unsigned rest = (unsigned)set; rest; rest &= rest - 1) {
        Node site = __builtin_ctz(rest);
        Cost length = paths->paths[set * paths->count + site] + leg(paths, site, to);
        *last = length < least ? site : *last;
        least = LESSER(least, length);
    }
    return least;
}

static Paths paths_new(const Problem *problem, int sampler) {
    Paths paths = {.count = problem->site_count,
                   .paths = RAW_ARRAY(Cost, (int64_t)problem->site_count << problem->site_count)};
    Node sites[MOST_EXACT_SITES], last = 0;
    for (Node site = 0; site < paths.count; site++)
        sites[site] = site;
    submatrix_init(&paths.matrix, problem, sites, paths.count, &sampler, 1);
    for (Node site = 0; site < paths.count; site++)
        submatrix_fill_rows(&paths.matrix, site);
    for (int set = 1; set < 1 << paths.count; set++)
        for (Node site = 0; site < paths.count; site++)
            if (set >> site & 1)
                paths.paths[set * paths.count + site] = path_to(&paths, set ^ 1 << site, site, &last);
    return paths;
}

static void paths_release(Paths *paths) {
    submatrix_release(&paths->matrix);
    free(paths->paths);
}

/* Returns false if no order has roads all the way. With no rule of the clock, the least driving is the best order. */
static bool best_order(const Paths *paths, int set, Node *order) {
    Node next = submatrix_end(&paths->matrix, 0);
    for (int position = __builtin_popcount((unsigned)set) - 1; position >= 0; position--) {
        Node last = 0;
        if (path_to(paths, set, next, &last) == COST_NEVER)
            return false;
        order[position] = next = last;
        set ^= 1 << last;
    }
    return true;
}

Cost *subsets_time_tours(const Problem *problem) {
    int sets = 1 << problem->site_count;
    Cost *tours = NEW_ARRAY(Cost, (int64_t)problem->sampler_count * sets);
    for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
        Paths paths = paths_new(problem, sampler);
        for (int set = 1; set < sets; set++) {
            Node order[MOST_EXACT_SITES];
            tours[(int64_t)sampler * sets + set] =
                best_order(&paths, set, order)
                    ? tour_time(problem, sampler, order, __builtin_popcount((unsigned)set), NULL)
                    : COST_NEVER;
        }
        paths_release(&paths);
    }
    return tours;
}

/* The least price of the set, and the part of it that this sampler takes. */
static Cost divide(const Cost *own, const Cost *others, Cost longest_s, int set, int *taken) {
    Cost least = others[set];
    *taken = 0;
    for (int part = set; part; part = (part - 1) & set)
        if (own[part] <= longest_s && own[part] + others[set ^ part] < least) {
            least = own[part] + others[set ^ part];
            *taken = part;
        }
    return least;
}

void subsets_price_day(const Problem *problem, const Cost *tours, Day day, Cost longest_s, Cost *rows) {
    int64_t sets = 1 << problem->site_count;
    for (int set = 0; set < sets; set++)
        rows[set] = set == 0 ? 0 : COST_NEVER;
    for (int sampler = 0, taken; sampler < problem->sampler_count; sampler++) {
        const Cost *own = tours + sampler * sets, *others = rows + sampler * sets;
        for (int set = 0; set < sets; set++)
            rows[(sampler + 1) * sets + set] = !problem_works(problem, sampler, day) ? others[set]
                                               : sampler > 0           ? divide(own, others, longest_s, set, &taken)
                                               : own[set] <= longest_s ? own[set]
                                                                       : COST_NEVER;
    }
}

void subsets_write_day(const Problem *problem, const Cost *tours, const Cost *rows, Day day, Cost longest_s, int set,
                       Plan *plan) {
    int64_t sets = 1 << problem->site_count;
    for (int sampler = problem->sampler_count - 1; sampler >= 0; sampler--) {
        int taken = 0;
        if (problem_works(problem, sampler, day))
            divide(tours + sampler * sets, rows + sampler * sets, longest_s, set, &taken);
        if (taken == 0)
            continue;
        Node order[MOST_EXACT_SITES];
        Paths paths = paths_new(problem, sampler);
        best_order(&paths, taken, order);
        paths_release(&paths);
        tour_assign(plan_tour(plan, day, sampler), order, __builtin_popcount((unsigned)taken));
        set ^= taken;
    }
}
