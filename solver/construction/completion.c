#include "solver/construction/completion.h"

#include <stdlib.h>

#include "solver/base/ranked.h"

/* For each site, all samplers with the nearest first. */
static int16_t *rank_samplers(const Draft *draft) {
    const Problem *problem = draft->problem;
    int16_t *nearest = NEW_ARRAY(int16_t, (int64_t)problem->site_count * problem->sampler_count);
    Ranked ranked[MAX_SAMPLERS];
    for (Node site = 0; site < problem->site_count; site++) {
        for (int sampler = 0; sampler < problem->sampler_count; sampler++)
            ranked[sampler] = (Ranked){draft_leg(draft, problem_home(problem, sampler), site), sampler};
        ranked_sort(ranked, problem->sampler_count);
        for (int i = 0; i < problem->sampler_count; i++)
            nearest[(int64_t)site * problem->sampler_count + i] = (int16_t)ranked[i].item;
    }
    return nearest;
}

static bool visit_on(Draft *draft, Node site, Day day, const int16_t *samplers) {
    const Problem *problem = draft->problem;
    for (int i = 0; i < problem->sampler_count && problem_is_open(problem, site, day); i++) {
        int slot = day * problem->sampler_count + samplers[i];
        if (!problem_works(problem, samplers[i], day) || draft_slack(draft, slot) < problem->places[site].service_s)
            continue;
        Insertion insertion = draft_cheapest_insertion(draft, slot, site);
        if (insertion.added_s <= draft_slack(draft, slot)) {
            draft_insert(draft, slot, site, insertion);
            return true;
        }
    }
    return false;
}

void complete_cheaply(Draft *draft, Day *latest, const Control *control) {
    const Problem *problem = draft->problem;
    int16_t *nearest = rank_samplers(draft);
    Ranked *order = NEW_ARRAY(Ranked, problem->site_count);
    for (Node site = 0; site < problem->site_count; site++)
        order[site] = (Ranked){-problem->sites[site].priority, site};
    ranked_sort(order, problem->site_count);
    for (Day today = 0; today < problem->days; today++)
        for (int i = 0; i < problem->site_count && !control->cancel; i++) {
            Node site = order[i].item;
            const RevisitRule *rule = &problem->sites[site].rule;
            Day due = revisit_next_due(rule, latest[site]);
            if (due > today)
                continue;
            /* Once it is late, the earlier days have been tried. */
            Day earliest = due == today ? revisit_next_allowed(rule, latest[site]) : today;
            for (Day day = today; day >= earliest; day--)
                if (visit_on(draft, site, day, nearest + (int64_t)site * problem->sampler_count)) {
                    latest[site] = day;
                    break;
                }
        }
    free(order);
    free(nearest);
}
