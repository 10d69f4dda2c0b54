#include "solver/rules/pins.h"

#include "solver/rules/insertion.h"
#include "solver/rules/loads.h"
#include "solver/rules/timing.h"

static bool keeps(const Problem *problem, const Pin *pin, int slot, Node site) {
    return pin->day == slot / problem->sampler_count &&
           (pin->sampler < 0 || pin->sampler == slot % problem->sampler_count) && site >= pin->site &&
           site < pin->site + pin_site_count(problem, pin);
}

bool pins_hold(const Problem *problem, int slot, Node site) {
    for (int i = 0; i < problem->pin_count; i++)
        if (keeps(problem, &problem->pins[i], slot, site))
            return true;
    return false;
}

bool pin_is_done_today(const Problem *problem, const Pin *pin) {
    for (Node site = pin->site; site < pin->site + pin_site_count(problem, pin); site++)
        if (problem_is_done_today(problem, site))
            return true;
    return false;
}

bool pin_is_kept(const Problem *problem, const Plan *plan, const Pin *pin) {
    if (pin->day == 0 && pin_is_done_today(problem, pin))
        return true;
    for (int slot = problem_slot(problem, pin->day, 0); slot < problem_slot(problem, pin->day + 1, 0); slot++)
        for (int i = 0; i < plan->tours[slot].count; i++)
            if (keeps(problem, pin, slot, plan->tours[slot].sites[i]))
                return true;
    return false;
}

typedef struct {
    const Problem *problem;
    Plan *plan;
    Plan *pinned;    /* those visits alone */
    DaySet *visited; /* in that */
} Placing;

typedef struct {
    Cost cost;
    int slot, position;
    Node site;
} Offer;

/* Among the pinned visits alone the site only has to fit. It is priced in the plan's own tour. */
static Offer offer_of(const Placing *placing, int slot, Node site) {
    const Problem *problem = placing->problem;
    const Tour *pinned = &placing->pinned->tours[slot], *tour = &placing->plan->tours[slot];
    Insertion alone = insertion_by_timing(problem, slot, pinned, site, 0);
    if (alone.added_s == COST_NEVER || alone.added_s + tour_time(problem, slot, pinned->sites, pinned->count, NULL) >
                                           loads_room_in_week(problem, placing->pinned, slot))
        return (Offer){.cost = COST_NEVER};
    Cost added =
        tour_find(tour, site) >= 0 ? -NO_TOUR_LIMIT : insertion_by_timing(problem, slot, tour, site, 0).added_s;
    return (Offer){added < COST_NEVER ? added : NO_TOUR_LIMIT + alone.added_s, slot, alone.position, site};
}

/* Of a location's duties, one that is there already is taken, or else the most frequent that can be. */
static void place_alone(Placing *placing, const Pin *pin) {
    const Problem *problem = placing->problem;
    Offer best = {.cost = COST_NEVER};
    for (Node site = pin->site; site < pin->site + pin_site_count(problem, pin); site++) {
        if (!problem_is_open(problem, site, pin->day) ||
            !revisit_allows(&problem->sites[site].rule, &placing->visited[site], pin->day))
            continue;
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            if ((pin->sampler >= 0 && sampler != pin->sampler) || !problem_works(problem, sampler, pin->day))
                continue;
            Offer offer = offer_of(placing, problem_slot(problem, pin->day, sampler), site);
            if (offer.cost < best.cost &&
                (best.cost == COST_NEVER || best.site == site || offer.cost == -NO_TOUR_LIMIT))
                best = offer;
        }
    }
    if (best.cost == COST_NEVER)
        return;
    tour_insert(&placing->pinned->tours[best.slot], best.position, best.site);
    day_set_add(&placing->visited[best.site], pin->day);
}

/* Returns how many are broken. */
static int place_all_alone(Placing *placing, bool named_first) {
    const Problem *problem = placing->problem;
    plan_free(placing->pinned);
    plan_visit_days(problem, placing->pinned = plan_new(problem), placing->visited);
    int broken = 0;
    for (int turn = 0; turn < 2 * problem->pin_count; turn++) {
        const Pin *pin = &problem->pins[turn % problem->pin_count];
        if ((turn < problem->pin_count) != (named_first && pin->sampler >= 0) ||
            pin_is_kept(problem, placing->pinned, pin))
            continue;
        place_alone(placing, pin);
        broken += !pin_is_kept(problem, placing->pinned, pin);
    }
    return broken;
}

static bool insert(const Problem *problem, int slot, Tour *tour, Node site) {
    Insertion insertion = insertion_by_timing(problem, slot, tour, site, 0);
    if (insertion.added_s < COST_NEVER)
        tour_insert(tour, insertion.position, site);
    return insertion.added_s < COST_NEVER;
}

/* Gives the slot's tour its pinned visits, and takes out the visits that are too near one of those. */
static void merge(const Placing *placing, int slot, Tour *others) {
    const Problem *problem = placing->problem;
    Tour *tour = &placing->plan->tours[slot], *pinned = &placing->pinned->tours[slot];
    int count = tour->count;
    for (int position = count - 1; position >= 0; position--) {
        Node site = tour->sites[position];
        if (tour_find(pinned, site) < 0 &&
            !revisit_allows(&problem->sites[site].rule, &placing->visited[site], slot / problem->sampler_count))
            tour_remove(tour, position);
    }
    bool fits = tour->count == count || tour_time(problem, slot, tour->sites, tour->count, NULL) < COST_NEVER;
    for (int i = 0; i < pinned->count && fits; i++)
        fits = tour_find(tour, pinned->sites[i]) >= 0 || insert(problem, slot, tour, pinned->sites[i]);
    if (fits)
        return;
    tour_assign(others, tour->sites, tour->count);
    tour_assign(tour, pinned->sites, pinned->count);
    for (int i = 0; i < others->count; i++)
        if (tour_find(pinned, others->sites[i]) < 0)
            insert(problem, slot, tour, others->sites[i]);
}

static void merge_all(const Placing *placing) {
    const Problem *problem = placing->problem;
    Plan *plan = placing->plan;
    Tour others = {0};
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        merge(placing, slot, &others);
    loads_trim_weeks(problem, plan, pins_hold);
    /* What is held may be in a longer order than it was alone. */
    for (int slot = 0; problem->has_week_limits && slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        if (tour->count == 0 ||
            tour_time(problem, slot, tour->sites, tour->count, NULL) > loads_room_in_week(problem, plan, slot))
            tour_assign(tour, placing->pinned->tours[slot].sites, placing->pinned->tours[slot].count);
    }
    loads_trim_weeks(problem, plan, NULL);
    free(others.sites);
}

void pins_place(const Problem *problem, Plan *plan) {
    if (problem->pin_count == 0)
        return;
    Placing placing = {problem, plan, NULL, RAW_ARRAY(DaySet, problem->site_count)};
    /* A pin that may go to anyone can take the place of one that may not. */
    int broken = place_all_alone(&placing, false);
    if (broken > 0 && place_all_alone(&placing, true) >= broken)
        place_all_alone(&placing, false);
    /* The plan may keep a pin in a tour that only its other stops make possible, and is then best left as it is. */
    bool lacks_one = false;
    for (const Pin *pin = problem->pins; pin < problem->pins + problem->pin_count; pin++)
        lacks_one |= pin_is_kept(problem, placing.pinned, pin) && !pin_is_kept(problem, plan, pin);
    if (lacks_one)
        merge_all(&placing);
    free(placing.visited);
    plan_free(placing.pinned);
}
