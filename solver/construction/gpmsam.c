/* GPMSAM: a slot is a set of sites and a home, priced at the mean length of all its Hamiltonian cycles. */
#include <stdlib.h>

#include "solver/base/random.h"
#include "solver/construction/method.h"
#include "solver/rules/timing.h"

/* Travel both ways between a site and every member of the set. */
static Cost link_sum(const Draft *draft, int slot, Node site) {
    const Tour *tour = &draft->plan->tours[slot];
    Node home = problem_home(draft->problem, draft_sampler(draft, slot));
    Cost sum = (Cost)draft_leg(draft, site, home) + draft_leg_into(draft, home, site);
    for (int i = 0; i < tour->count; i++)
        sum += (Cost)draft_leg(draft, site, tour->sites[i]) + draft_leg_into(draft, tour->sites[i], site);
    return sum;
}

/* One division of exact integers, so that equal averages tie exactly. */
static double average_score(const Draft *draft, Metric metric, int slot, Node site, Cost links) {
    const SlotTotals *totals = &draft->totals[slot];
    double size = draft->plan->tours[slot].count, pairs = (double)totals->pair_sum_s;
    double service = draft->problem->places[site].service_s;
    if (metric == METRIC_SUBGRAPH_COST || size == 0)
        return (pairs + (double)links + ((double)totals->service_s + service) * (size + 1)) / (size + 1);
    return ((double)links * size - pairs + service * size * (size + 1)) / (size * (size + 1));
}

/* A tour with no time for the service itself is full: it is not re-optimised for this site. But service
 * may take the place of waiting. */
static bool is_full(const Draft *draft, int slot, Node site) {
    return !draft->problem->has_clock_rules && draft->problem->places[site].service_s > draft_slack(draft, slot);
}

static double gpmsam_score(const Draft *draft, const Options *options, int slot, Node site) {
    if (is_full(draft, slot, site))
        return SCORE_NEVER;
    return average_score(draft, options->metric, slot, site, link_sum(draft, slot, site));
}

/* The slot's sites and one more, re-optimised. The caller frees them. */
static Tour reordered_with(const Draft *draft, int slot, Node site, int position, Cost *duration_s) {
    const Tour *tour = &draft->plan->tours[slot];
    Tour trial = {0};
    tour_assign(&trial, tour->sites, tour->count);
    tour_insert(&trial, position, site);
    *duration_s = draft_reorder(draft, slot, trial.sites, trial.count);
    return trial;
}

/* Between coordinates, no order beats the way to the site and back, but for a second of rounding on each leg. */
static bool is_too_far(const Draft *draft, int slot, Node site) {
    const Problem *problem = draft->problem;
    int sampler = draft_sampler(draft, slot);
    Cost least = (Cost)draft_leg(draft, problem_home(problem, sampler), site) + draft_closings(draft, sampler)[site] +
                 draft->totals[slot].service_s + problem->places[site].service_s - draft->plan->tours[slot].count - 2;
    return problem->travel.model != TRAVEL_MATRIX && least > tour_limit(problem, slot);
}

static bool gpmsam_fits(const Draft *draft, int slot, Node site) {
    if (is_full(draft, slot, site) || is_too_far(draft, slot, site))
        return false;
    if (draft->plan->tours[slot].count == 0)
        return draft_fits_alone(draft, slot, site);
    uint64_t pair = (uint64_t)draft->totals[slot].version << 32 | (uint32_t)site;
    uint64_t *misfit = &draft->misfits[random_next(&(Random){pair}) >> (64 - MISFIT_BITS)];
    if (*misfit == pair)
        return false;
    Insertion insertion = draft_cheapest_insertion(draft, slot, site);
    if (insertion.added_s <= draft_slack(draft, slot))
        return true;
    Cost duration;
    free(reordered_with(draft, slot, site, insertion.position, &duration).sites);
    if (duration < COST_NEVER)
        return true;
    *misfit = pair;
    return false;
}

static void gpmsam_place(Draft *draft, int slot, Node site) {
    SlotTotals *totals = &draft->totals[slot];
    totals->pair_sum_s += link_sum(draft, slot, site);
    totals->version = ++draft->last_version;
    Insertion insertion = draft_cheapest_insertion(draft, slot, site);
    if (insertion.added_s <= draft_slack(draft, slot)) {
        draft_insert(draft, slot, site, insertion);
        return;
    }
    Tour reordered = reordered_with(draft, slot, site, insertion.position, &totals->duration_s);
    free(draft->plan->tours[slot].sites);
    draft->plan->tours[slot] = reordered;
    totals->service_s += draft->problem->places[site].service_s;
    draft_measure_legs(draft, slot);
}

static void gpmsam_bound(const Draft *draft, const Options *options, int slot, Node placed, const Node *sites,
                         int count, double *bounds, Seconds *buffer) {
    (void)placed;
    const Tour *tour = &draft->plan->tours[slot];
    for (int i = 0; i < count; i++)
        bounds[i] = 0;
    for (int member = 0; member <= tour->count; member++) {
        Node node =
            member < tour->count ? tour->sites[member] : problem_home(draft->problem, draft_sampler(draft, slot));
        const Seconds *from = draft_row_from(draft, node, buffer);
        const Seconds *to =
            draft->problem->travel.asymmetric ? draft_row_to(draft, node, buffer + draft->place_count) : from;
        for (int i = 0; i < count; i++)
            bounds[i] += from[sites[i]] + to[sites[i]];
    }
    for (int i = 0; i < count; i++)
        bounds[i] = is_full(draft, slot, sites[i])
                        ? SCORE_NEVER
                        : average_score(draft, options->metric, slot, sites[i], (Cost)bounds[i]);
}

const Method GPMSAM_METHOD = {gpmsam_score, gpmsam_fits, gpmsam_place, gpmsam_bound, true};
