/* EMSAM by cheapest insertion: a candidate's score is what its cheapest insertion adds to the tour. */
#include "solver/construction/method.h"

static double emsam_score(const Draft *draft, const Options *options, int slot, Node site) {
    (void)options;
    Cost added = draft_cheapest_insertion(draft, slot, site).added_s;
    return added <= draft_slack(draft, slot) ? (double)added : SCORE_NEVER;
}

static bool emsam_fits(const Draft *draft, int slot, Node site) {
    return emsam_score(draft, NULL, slot, site) < SCORE_NEVER;
}

static void emsam_place(Draft *draft, int slot, Node site) {
    draft_insert(draft, slot, site, draft_cheapest_insertion(draft, slot, site));
}

static void emsam_bound(const Draft *draft, const Options *options, int slot, Node placed, const Node *sites, int count,
                        double *bounds, Seconds *buffer) {
    const Problem *problem = draft->problem;
    const Tour *tour = &draft->plan->tours[slot];
    int sampler = draft_sampler(draft, slot), position = 0;
    while (position < tour->count && tour->sites[position] != placed)
        position++;
    const Seconds *closings = draft_closings(draft, sampler);
    Node before = position > 0 ? tour->sites[position - 1] : problem_home(problem, sampler);
    Node after = position + 1 < tour->count ? tour->sites[position + 1] : NO_NODE;
    Cost leg_in = 0, leg_out = 0, old_leg = 0;
    if (placed != NO_NODE) {
        leg_in = draft_leg(draft, before, placed);
        leg_out = after != NO_NODE ? draft_leg(draft, placed, after) : closings[placed];
        old_leg = after != NO_NODE ? draft_leg(draft, before, after) : position > 0 ? closings[before] : 0;
    }
    /* Only the two new legs can lower a score, unless the tour got shorter and so has room that it lacked, or
     * has rules of the clock. */
    if (placed == NO_NODE || draft->has_tour_rules || leg_in + problem->places[placed].service_s + leg_out < old_leg) {
        for (int i = 0; i < count; i++)
            bounds[i] = emsam_score(draft, options, slot, sites[i]);
        return;
    }
    int64_t width = draft->place_count;
    const Seconds *from_before = draft_row_from(draft, before, buffer);
    const Seconds *to_placed = draft_row_to(draft, placed, buffer + width);
    const Seconds *from_placed =
        problem->travel.asymmetric ? draft_row_from(draft, placed, buffer + 2 * width) : to_placed;
    const Seconds *to_after = after != NO_NODE ? draft_row_to(draft, after, buffer + 3 * width) : closings;
    Cost slack = draft_slack(draft, slot);
    for (int i = 0; i < count; i++) {
        Node site = sites[i];
        Cost ahead = (Cost)from_before[site] + to_placed[site] - leg_in;
        Cost behind = (Cost)from_placed[site] + to_after[site] - leg_out;
        Cost added = LESSER(ahead, behind) + problem->places[site].service_s;
        bounds[i] = added <= slack ? (double)added : SCORE_NEVER;
    }
}

const Method EMSAM_METHOD = {emsam_score, emsam_fits, emsam_place, emsam_bound, false};
