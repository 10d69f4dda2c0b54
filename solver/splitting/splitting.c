#include "solver/splitting/splitting.h"

#include <stdlib.h>

#include "solver/model/travel.h"
#include "solver/rules/revisit.h"
#include "solver/search/search.h"
#include "solver/splitting/split.h"

enum { TOUR_ITERATIONS_PER_SITE = 200, MOST_TOUR_ITERATIONS = 500000 };

static bool is_due(const Problem *problem, Node site) {
    const RevisitRule *rule = &problem->sites[site].rule;
    DaySet none = {{0}};
    return problem_is_open(problem, site, 0) && revisit_allows(rule, &none, 0) && revisit_shortfall(rule, &none, 1) > 0;
}

static Split split_new(const Problem *problem, const Options *options, const Control *control) {
    Split split = {.problem = problem,
                   .options = options,
                   .control = control,
                   .sites = NEW_ARRAY(Node, problem->site_count),
                   .samplers = NEW_ARRAY(int, problem->sampler_count)};
    for (int sampler = 0; sampler < problem->sampler_count; sampler++)
        if (problem_works(problem, sampler, 0))
            split.samplers[split.share_count++] = sampler;
    for (Node site = 0; site < problem->site_count && split.share_count > 0; site++)
        if (is_due(problem, site))
            split.sites[split.site_count++] = site;
    split.share_of = NEW_ARRAY(int, split.site_count);
    split.shares = NEW_ARRAY(Share, split.share_count);
    split.links = NEW_ARRAY(Cost, (int64_t)split.site_count * split.share_count);
    for (int site = 0; site < split.site_count; site++) {
        split.share_of[site] = UNSHARED;
        for (int share = 0; share < split.share_count; share++) {
            Node home = problem_home(problem, split.samplers[share]);
            *split_link(&split, site, share) = (Cost)travel_seconds(problem, home, split.sites[site]) +
                                               travel_seconds(problem, split.sites[site], home);
        }
    }
    return split;
}

/* The search, with each site bound to its sampler, solves all the tours at once and keeps every rule of theirs. A site
 * that time ran out on is free to go to anyone. */
static Plan *find_tours(const Split *split, Control *control, StoppedBy *stopped_by) {
    Problem bound = *split->problem;
    bound.previous_count = 0;
    bound.sites = RAW_ARRAY(Site, bound.site_count);
    COPY_ARRAY(bound.sites, split->problem->sites, bound.site_count);
    bool *barred = NEW_ARRAY(bool, (int64_t)split->share_count *bound.sampler_count);
    for (int share = 0; share < split->share_count; share++)
        for (int sampler = 0; sampler < bound.sampler_count; sampler++)
            barred[share * bound.sampler_count + sampler] = sampler != split->samplers[share];
    for (int site = 0; site < split->site_count; site++)
        if (split->share_of[site] != UNSHARED)
            bound.sites[split->sites[site]].barred = barred + split->share_of[site] * bound.sampler_count;
    Options options = *split->options;
    options.objective = OBJECTIVE_TOTAL_TIME;
    if (options.iterations < 0)
        options.iterations = LESSER(TOUR_ITERATIONS_PER_SITE * split->site_count, MOST_TOUR_ITERATIONS);
    Plan *plan = search(&bound, &options, plan_new(&bound), NULL, control, stopped_by);
    if (split->options->iterations < 0 && *stopped_by == STOPPED_BY_ITERATIONS)
        *stopped_by = STOPPED_BY_COMPLETION;
    free(barred);
    free(bound.sites);
    return plan;
}

Plan *plan_by_splitting(const Problem *problem, const Options *options, Control *control, StoppedBy *stopped_by) {
    Split split = split_new(problem, options, control);
    if (split.site_count > 0) {
        split_construct(&split);
        split_improve(&split);
    }
    Plan *plan = find_tours(&split, control, stopped_by);
    void *arrays[] = {split.sites, split.samplers, split.share_of, split.shares, split.links};
    for (int i = 0; i < COUNT_OF(arrays); i++)
        free(arrays[i]);
    return plan;
}
