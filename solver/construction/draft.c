#include "solver/construction/draft.h"

#include <stdlib.h>

#include "solver/rules/timing.h"

/* 256 MB for a full table. */
enum { MOST_PLACES_WITH_ROWS = 8000 };

Draft *draft_new(const Problem *problem, const Options *options) {
    Draft *draft = NEW_ARRAY(Draft, 1);
    draft->problem = problem;
    draft->plan = plan_new(problem);
    draft->has_tour_rules = problem_has_tour_rules(problem);
    draft->totals = NEW_ARRAY(SlotTotals, (int64_t)problem->days * problem->sampler_count);
    draft->legs = NEW_ARRAY(SlotLegs, (int64_t)problem->days * problem->sampler_count);
    draft->place_count = problem_place_count(problem);
    travel_batch_fill(&draft->everywhere, problem, NULL, draft->place_count);
    draft->keeps_rows = draft->place_count <= MOST_PLACES_WITH_ROWS;
    draft->rows_from = NEW_ARRAY(Seconds *, draft->place_count);
    draft->rows_to = problem->travel.asymmetric ? NEW_ARRAY(Seconds *, draft->place_count) : draft->rows_from;
    draft->closings = NEW_ARRAY(Seconds *, problem->sampler_count);
    draft->misfits = NEW_ARRAY(uint64_t, 1 << MISFIT_BITS);
    draft->options = options;
    draft->least_entries = RAW_ARRAY(Seconds, problem->site_count);
    for (Node site = 0; site < problem->site_count; site++)
        draft->least_entries[site] = -1;
    return draft;
}

static void free_rows(Seconds **rows, int count) {
    for (int i = 0; i < count; i++)
        free(rows[i]);
    free(rows);
}

Plan *draft_finish(Draft *draft) {
    Plan *plan = draft->plan;
    if (draft->rows_to != draft->rows_from)
        free_rows(draft->rows_to, draft->place_count);
    free_rows(draft->rows_from, draft->place_count);
    free_rows(draft->closings, draft->problem->sampler_count);
    travel_batch_release(&draft->everywhere);
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        free(draft->legs[slot].seconds);
    free(draft->legs);
    free(draft->totals);
    free(draft->misfits);
    free(draft->least_entries);

    free(draft);
    return plan;
}

static const Seconds *row_of(const Draft *draft, Seconds **rows, Node node, Seconds *buffer,
                             void (*compute)(const TravelBatch *, Node, Seconds *)) {
    if (rows[node])
        return rows[node];
    if (!buffer || draft->keeps_rows)
        buffer = rows[node] = NEW_ARRAY(Seconds, draft->place_count);
    compute(&draft->everywhere, node, buffer);
    return buffer;
}

const Seconds *draft_row_from(const Draft *draft, Node from, Seconds *buffer) {
    return row_of(draft, draft->rows_from, from, buffer, travel_batch_from);
}

const Seconds *draft_row_to(const Draft *draft, Node to, Seconds *buffer) {
    return row_of(draft, draft->rows_to, to, buffer, travel_batch_to);
}

const Seconds *draft_closings(const Draft *draft, int sampler) {
    if (draft->closings[sampler])
        return draft->closings[sampler];
    const Problem *problem = draft->problem;
    const Seconds *to_home = draft_row_to(draft, problem->samplers[sampler].end, NULL);
    Seconds *closings = draft->closings[sampler] = NEW_ARRAY(Seconds, problem->site_count);
    for (Node site = 0; site < problem->site_count; site++)
        closings[site] = problem->laboratory_count > 0 ? NO_ROAD : to_home[site];
    for (int i = 0; i < problem->laboratory_count; i++) {
        Node laboratory = problem_laboratory(problem, i);
        if (to_home[laboratory] == NO_ROAD || !problem_may_use(problem, sampler, laboratory))
            continue;
        const Seconds *to_laboratory = draft_row_to(draft, laboratory, NULL);
        Seconds onward = problem->places[laboratory].service_s + to_home[laboratory];
        for (Node site = 0; site < problem->site_count; site++)
            closings[site] = LESSER(closings[site], to_laboratory[site] + onward);
    }
    return closings;
}

Insertion draft_cheapest_insertion(const Draft *draft, int slot, Node site) {
    const Tour *tour = &draft->plan->tours[slot];
    int sampler = draft_sampler(draft, slot);
    if (draft->has_tour_rules)
        return insertion_by_timing(draft->problem, slot, tour, site, 0);
    const Seconds *closings = draft_closings(draft, sampler);
    Insertion best = {COST_NEVER, 0};
    Node before = problem_home(draft->problem, sampler);
    for (int position = 0; position <= tour->count; position++) {
        bool is_last = position == tour->count;
        Node after = is_last ? NO_NODE : tour->sites[position];
        Cost in = draft_leg_into(draft, before, site), out = is_last ? closings[site] : draft_leg(draft, site, after);
        Cost added = in + out + draft->problem->places[site].service_s;
        if (tour->count > 0)
            added -= draft->legs[slot].seconds[position];
        if (added < best.added_s && in != NO_ROAD && out != NO_ROAD)
            best = (Insertion){added, position};
        before = after;
    }
    return best;
}

void draft_measure_legs(Draft *draft, int slot) {
    const Tour *tour = &draft->plan->tours[slot];
    int sampler = draft_sampler(draft, slot);
    SlotLegs *legs = &draft->legs[slot];
    RESERVE(legs->seconds, legs->capacity, tour->count + 1);
    Node before = problem_home(draft->problem, sampler);
    for (int i = 0; i < tour->count; before = tour->sites[i++])
        legs->seconds[i] = draft_leg(draft, before, tour->sites[i]);
    legs->seconds[tour->count] = tour->count > 0 ? draft_closings(draft, sampler)[before] : 0;
}

Seconds draft_least_entry(const Draft *draft, Node site) {
    Seconds *least = &draft->least_entries[site];
    if (*least >= 0)
        return *least;
    *least = NO_ROAD;
    for (Node other = 0; other < draft->place_count; other++) {
        bool may_precede =
            other != site && (other < draft->problem->site_count || other >= problem_home(draft->problem, 0));
        Seconds leg = may_precede ? draft_leg_into(draft, other, site) : NO_ROAD;
        *least = LESSER(*least, leg);
    }
    return *least;
}

Cost draft_slack(const Draft *draft, int slot) {
    return tour_limit(draft->problem, slot) - draft->totals[slot].duration_s;
}

bool draft_fits_alone(const Draft *draft, int slot, Node site) {
    const Problem *problem = draft->problem;
    int sampler = draft_sampler(draft, slot);
    if (draft->has_tour_rules)
        return tour_time(problem, slot, &site, 1, NULL) < COST_NEVER;
    Cost out = draft_leg(draft, problem_home(problem, sampler), site), back = draft_closings(draft, sampler)[site];
    return out != NO_ROAD && back != NO_ROAD &&
           out + problem->places[site].service_s + back <= tour_limit(problem, slot);
}

void draft_insert(Draft *draft, int slot, Node site, Insertion insertion) {
    tour_insert(&draft->plan->tours[slot], insertion.position, site);
    draft->totals[slot].duration_s += insertion.added_s;
    draft->totals[slot].service_s += draft->problem->places[site].service_s;
    draft_measure_legs(draft, slot);
}

typedef struct {
    const Draft *draft;
    const Seconds *closings;
} PathLegs;

/* NO_NODE stands for the end of the tour. */
static Seconds path_leg(const void *context, Node from, Node to) {
    const PathLegs *legs = context;
    if (to != NO_NODE)
        return draft_leg(legs->draft, from, to);
    return from < legs->draft->problem->site_count ? legs->closings[from] : 0;
}

Cost draft_reorder(const Draft *draft, int slot, Node *sites, int count) {
    int sampler = draft_sampler(draft, slot);
    Node *path = NEW_ARRAY(Node, count + 2);
    path[0] = problem_home(draft->problem, sampler);
    COPY_ARRAY(path + 1, sites, count);
    path[count + 1] = NO_NODE;
    PathLegs context = {draft, draft_closings(draft, sampler)};
    ordering_improve((Legs){path_leg, &context}, path, count);
    Cost duration = tour_time(draft->problem, slot, path + 1, count, NULL);
    Cost as_given = draft->has_tour_rules ? tour_time(draft->problem, slot, sites, count, NULL) : COST_NEVER;
    if (duration <= as_given)
        COPY_ARRAY(sites, path + 1, count);
    free(path);
    return LESSER(duration, as_given);
}
