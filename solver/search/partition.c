#include "solver/search/partition.h"

#include <assert.h>

#include "solver/base/ranked.h"
#include "solver/model/travel.h"
#include "solver/rules/budget.h"
#include "solver/rules/loads.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

enum { SAMPLERS_NEAR_A_SITE = 3, TIE_BREAKS = 65536 };

Partition partition_new(const Problem *problem) {
    int64_t slots = (int64_t)problem->days * problem->sampler_count;
    Partition partition = {.problem = problem,
                           .site_region = NEW_ARRAY(int, problem->site_count),
                           .slot_region = NEW_ARRAY(int, slots),
                           .visited = NEW_ARRAY(DaySet, problem->site_count)};
    if (budgets_apply(problem) || loads_are_balanced(problem))
        partition.evals = NEW_ARRAY(TourEval, slots);
    return partition;
}

void partition_release(Partition *partition) {
    if (partition->near_sites)
        for (int sampler = 0; sampler < partition->problem->sampler_count; sampler++)
            free(partition->near_sites[sampler].sites);
    free(partition->near_sites);
    free(partition->site_region);
    free(partition->slot_region);
    free(partition->visited);
    free(partition->evals);
}

/* Lists the site as near the few samplers with the lowest keys, which it takes out of `samplers`. */
static void give_to_nearest(Partition *partition, Node site, Ranked *samplers) {
    int left = partition->problem->sampler_count;
    for (int taken = 0; taken < SAMPLERS_NEAR_A_SITE && left > 0; taken++) {
        int best = 0;
        for (int i = 1; i < left; i++)
            if (samplers[i].key < samplers[best].key)
                best = i;
        tour_append(&partition->near_sites[samplers[best].item], site);
        left--;
        samplers[best] = samplers[left];
    }
}

/* Each site is near its nearest samplers, and each sampler has at least their nearest site. */
static void find_near_sites(Partition *partition, Random *random) {
    const Problem *problem = partition->problem;
    partition->near_sites = NEW_ARRAY(Tour, problem->sampler_count);
    Ranked nearest_site[MAX_SAMPLERS] = {{0}}, samplers[MAX_SAMPLERS];
    for (Node site = 0; site < problem->site_count; site++) {
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            Cost time = travel_seconds(problem, problem_home(problem, sampler), site);
            if (!problem_is_qualified(problem, sampler, site))
                time += NO_ROAD;
            /* Chance breaks ties, so that samplers who share a home share its sites. */
            samplers[sampler] = (Ranked){time * TIE_BREAKS + random_below(random, TIE_BREAKS), sampler};
            if (site == 0 || time < nearest_site[sampler].key)
                nearest_site[sampler] = (Ranked){time, site};
        }
        give_to_nearest(partition, site, samplers);
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        tour_append(&partition->near_sites[sampler], nearest_site[sampler].item);
}

static Cost apart(const Problem *problem, Node a, Node b) {
    Seconds there = travel_seconds(problem, a, b);
    return there == NO_ROAD ? travel_seconds(problem, b, a) : there;
}

/* Of a few drawn at random: the farthest of all would give the same borders each time. */
static Node far_from(const Problem *problem, Node origin, const Ranked *sites, int count, Random *random) {
    Node far = origin;
    for (int draw = 0; draw < 4; draw++) {
        Node site = sites[random_below(random, count)].item;
        if (apart(problem, origin, site) > apart(problem, origin, far))
            far = site;
    }
    return far;
}

/* Cuts across the line between two sites. It needs only travel times, as a matrix has no coordinates. */
static void bisect(Partition *partition, Ranked *sites, int count, int first_region, int regions, Random *random) {
    const Problem *problem = partition->problem;
    if (regions == 1 || count < 2) {
        for (int i = 0; i < count; i++)
            partition->site_region[sites[i].item] = first_region;
        return;
    }
    Node one = sites[random_below(random, count)].item;
    Node other = far_from(problem, one, sites, count, random);
    double work = 0;
    for (int i = 0; i < count; i++) {
        Cost to_one = apart(problem, one, sites[i].item), to_other = apart(problem, other, sites[i].item);
        sites[i].key = to_one * to_one - to_other * to_other;
        work += revisit_usual_visits(&problem->sites[sites[i].item].rule, problem->days);
    }
    ranked_sort(sites, count);
    int near_regions = regions / 2, cut = 0;
    /* Uneven shares keep the borders from always crossing the middle. */
    double share = work * near_regions / regions * (0.8 + 0.4 * random_unit(random));
    for (; cut < count - 1 && share > 0; cut++)
        share -= revisit_usual_visits(&problem->sites[sites[cut].item].rule, problem->days);
    bisect(partition, sites, cut, first_region, near_regions, random);
    bisect(partition, sites + cut, count - cut, first_region + near_regions, regions - near_regions, random);
}

/* The region that owns most of the stops, if one has a majority (Boyer and Moore's vote). */
static int region_of_tour(const Partition *partition, const Tour *tour) {
    int candidate = 0, lead = 0;
    for (int i = 0; i < tour->count; i++) {
        int region = partition->site_region[tour->sites[i]];
        if (lead == 0)
            candidate = region;
        lead += region == candidate ? 1 : -1;
    }
    return candidate;
}

static int region_of_slot(const Partition *partition, const Tour *tour, int sampler, Random *random) {
    if (partition->region_count == 1)
        return 0;
    if (tour->count > 0)
        return region_of_tour(partition, tour);
    const Tour *near = &partition->near_sites[sampler];
    return partition->site_region[near->sites[random_below(random, near->count)]];
}

/* A location's duties stay together. */
static void divide_sites(Partition *partition, Random *random) {
    const Problem *problem = partition->problem;
    Ranked *sites = NEW_ARRAY(Ranked, problem->site_count);
    for (Node site = 0; site < problem->site_count; site++)
        sites[site].item = site;
    bisect(partition, sites, problem->site_count, 0, partition->region_count, random);
    free(sites);
    for (Node site = 0; site < problem->site_count; site++)
        partition->site_region[site] = partition->site_region[problem_leader(problem, site)];
}

void partition_divide(Partition *partition, const Plan *plan, const bool *frozen, int region_count, Random *random) {
    const Problem *problem = partition->problem;
    assert(region_count >= 1 && plan->days == problem->days);
    partition->region_count = region_count;
    if (region_count > 1 && !partition->near_sites)
        find_near_sites(partition, random);
    divide_sites(partition, random);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        const Tour *tour = &plan->tours[slot];
        int sampler = slot % plan->sampler_count;
        bool is_frozen = frozen && frozen[slot];
        if (is_frozen || !problem_works(problem, sampler, problem_slot_day(problem, slot)))
            partition->slot_region[slot] = NO_REGION;
        else
            partition->slot_region[slot] = region_of_slot(partition, tour, sampler, random);
        if (partition->evals)
            partition->evals[slot] = tour_evaluate_in(problem, slot, tour);
    }
    plan_visit_days(problem, plan, partition->visited);
}
