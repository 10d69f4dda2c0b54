#include "solver/search/partition.h"

#include <stdlib.h>

#include "solver/base/ranked.h"
#include "solver/model/travel.h"
#include "solver/rules/revisit.h"
#include "solver/rules/timing.h"

enum { SAMPLERS_NEAR_A_SITE = 3 };

Partition partition_new(const Problem *problem) {
    return (Partition){.problem = problem,
                       .site_region = NEW_ARRAY(int, problem->site_count),
                       .slot_region = NEW_ARRAY(int, (int64_t)problem->days * problem->sampler_count),
                       .visited = NEW_ARRAY(DaySet, problem->site_count),
                       .durations_s = problem->has_week_limits || problem->balance_within >= 0
                                          ? NEW_ARRAY(Cost, (int64_t)problem->days * problem->sampler_count)
                                          : NULL};
}

void partition_release(Partition *partition) {
    for (int sampler = 0; partition->clients && sampler < partition->problem->sampler_count; sampler++)
        free(partition->clients[sampler].sites);
    free(partition->clients);
    free(partition->site_region);
    free(partition->slot_region);
    free(partition->visited);
    free(partition->durations_s);
}

/* Each site is a client of its nearest samplers, and each sampler has at least its nearest site. */
static void find_clients(Partition *partition, Random *random) {
    const Problem *problem = partition->problem;
    Tour *clients = partition->clients = NEW_ARRAY(Tour, problem->sampler_count);
    Ranked nearest_site[MAX_SAMPLERS] = {{0}}, samplers[MAX_SAMPLERS];
    for (Node site = 0; site < problem->site_count; site++) {
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            Cost time = travel_seconds(problem, problem_home(problem, sampler), site);
            if (!problem_is_qualified(problem, sampler, site))
                time += NO_ROAD;
            /* Chance breaks ties, so that samplers who share a home share its clients. */
            samplers[sampler] = (Ranked){time << 16 | random_below(random, 1 << 16), sampler};
            if (site == 0 || time < nearest_site[sampler].key)
                nearest_site[sampler] = (Ranked){time, site};
        }
        for (int left = problem->sampler_count, taken = 0; left > 0 && taken < SAMPLERS_NEAR_A_SITE; taken++) {
            int best = 0;
            for (int i = 1; i < left; i++)
                best = samplers[i].key < samplers[best].key ? i : best;
            tour_append(&clients[samplers[best].item], site);
            samplers[best] = samplers[--left];
        }
    }
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        tour_append(&clients[sampler], nearest_site[sampler].item);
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
        far = apart(problem, origin, site) > apart(problem, origin, far) ? site : far;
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
    Node one = sites[random_below(random, count)].item, other = far_from(problem, one, sites, count, random);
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
    while (cut < count - 1 && share > 0)
        share -= revisit_usual_visits(&problem->sites[sites[cut++].item].rule, problem->days);
    bisect(partition, sites, cut, first_region, near_regions, random);
    bisect(partition, sites + cut, count - cut, first_region + near_regions, regions - near_regions, random);
}

/* The region that owns most of the stops, if one has a majority (Boyer and Moore's vote). */
static int region_of_tour(const Partition *partition, const Tour *tour) {
    int leader = 0, lead = 0;
    for (int i = 0; i < tour->count; i++) {
        int region = partition->site_region[tour->sites[i]];
        leader = lead == 0 ? region : leader;
        lead += region == leader ? 1 : -1;
    }
    return leader;
}

static int region_of_slot(const Partition *partition, const Tour *tour, int sampler, Random *random) {
    if (partition->region_count == 1)
        return 0;
    const Tour *clients = &partition->clients[sampler];
    if (tour->count > 0)
        return region_of_tour(partition, tour);
    return partition->site_region[clients->sites[random_below(random, clients->count)]];
}

void partition_divide(Partition *partition, const Plan *plan, const bool *frozen, int region_count, Random *random) {
    const Problem *problem = partition->problem;
    partition->region_count = region_count;
    if (region_count > 1 && !partition->clients)
        find_clients(partition, random);
    Ranked *sites = NEW_ARRAY(Ranked, problem->site_count);
    for (Node site = 0; site < problem->site_count; site++)
        sites[site].item = site;
    bisect(partition, sites, problem->site_count, 0, region_count, random);
    free(sites);
    for (Node site = 0; problem->has_duties && site < problem->site_count; site++)
        partition->site_region[site] = partition->site_region[problem->sites[site].leader];
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        int sampler = slot % plan->sampler_count;
        bool is_free = problem_works(problem, sampler, slot / plan->sampler_count) && !(frozen && frozen[slot]);
        partition->slot_region[slot] =
            is_free ? region_of_slot(partition, &plan->tours[slot], sampler, random) : NO_REGION;
        if (partition->durations_s)
            partition->durations_s[slot] =
                tour_time(problem, slot, plan->tours[slot].sites, plan->tours[slot].count, NULL);
    }
    plan_visit_days(problem, plan, partition->visited);
}
