#include "solver/rules/pins.h"

#include <assert.h>

#include "solver/rules/budget.h"
#include "solver/rules/insertion.h"
#include "solver/rules/timing.h"

/* Ranks of a slot for a pin, beside the seconds that the visit would add there. */
#define RANK_ALREADY_THERE (-NO_TOUR_LIMIT)
#define RANK_DISPLACES_OTHERS NO_TOUR_LIMIT

static bool keeps(const Problem *problem, const Pin *pin, int slot, Node site) {
    return pin->day == problem_slot_day(problem, slot) && pin_allows_sampler(pin, slot % problem->sampler_count) &&
           site >= pin->site && site < pin->site + pin_site_count(problem, pin);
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
    assert(pin->day >= 0 && pin->day < plan->days);
    if (pin->day == 0 && pin_is_done_today(problem, pin))
        return true;
    for (int slot = problem_slot(problem, pin->day, 0); slot < problem_slot(problem, pin->day + 1, 0); slot++)
        for (int i = 0; i < plan->tours[slot].count; i++)
            if (keeps(problem, pin, slot, plan->tours[slot].sites[i]))
                return true;
    return false;
}

/* The pinned visits are first planned alone, and then merged into the plan. */
typedef struct {
    const Problem *problem;
    Plan *plan;
    Plan *pinned;    /* those visits alone */
    DaySet *visited; /* in that */
} Pinning;

/* One way to keep a pin. */
typedef struct {
    Cost rank; /* lower is better; COST_NEVER if it is no way */
    int slot, position;
    Node site;
} Candidate;

/* Among the pinned visits alone the site only has to fit. It is ranked by the plan's own tour. */
static Candidate candidate_in(const Pinning *pinning, int slot, Node site) {
    const Problem *problem = pinning->problem;
    Insertion alone = insertion_within_budgets(problem, pinning->pinned, slot, &pinning->pinned->tours[slot], site);
    if (alone.added_s == COST_NEVER)
        return (Candidate){.rank = COST_NEVER};
    Candidate candidate = {RANK_ALREADY_THERE, slot, alone.position, site};
    const Tour *tour = &pinning->plan->tours[slot];
    if (tour_find(tour, site) < 0) {
        Cost added_s = insertion_by_timing(problem, slot, tour, site, 0).added_s;
        candidate.rank = added_s < COST_NEVER ? added_s : RANK_DISPLACES_OTHERS + alone.added_s;
    }
    return candidate;
}

/* Of a location's duties, one that is there already is taken, or else the most frequent that can be. */
static bool is_preferred(Candidate candidate, Candidate best) {
    if (candidate.rank >= best.rank)
        return false;
    return best.rank == COST_NEVER || best.site == candidate.site || candidate.rank == RANK_ALREADY_THERE;
}

static void place_alone(Pinning *pinning, const Pin *pin) {
    const Problem *problem = pinning->problem;
    Candidate best = {.rank = COST_NEVER};
    for (Node site = pin->site; site < pin->site + pin_site_count(problem, pin); site++) {
        if (!problem_is_open(problem, site, pin->day) ||
            !revisit_allows(&problem->sites[site].rule, &pinning->visited[site], pin->day))
            continue;
        for (int sampler = 0; sampler < problem->sampler_count; sampler++) {
            if (!pin_allows_sampler(pin, sampler) || !problem_works(problem, sampler, pin->day))
                continue;
            Candidate candidate = candidate_in(pinning, problem_slot(problem, pin->day, sampler), site);
            if (is_preferred(candidate, best))
                best = candidate;
        }
    }
    if (best.rank == COST_NEVER)
        return;
    tour_insert(&pinning->pinned->tours[best.slot], best.position, best.site);
    day_set_add(&pinning->visited[best.site], pin->day);
}

/* Returns whether the pin is then kept. */
static bool keep_alone(Pinning *pinning, const Pin *pin) {
    if (!pin_is_kept(pinning->problem, pinning->pinned, pin))
        place_alone(pinning, pin);
    return pin_is_kept(pinning->problem, pinning->pinned, pin);
}

/* Starts afresh, and returns how many pins are broken. With `named_first`, those that name a sampler go first. */
static int place_all_alone(Pinning *pinning, bool named_first) {
    const Problem *problem = pinning->problem;
    plan_free(pinning->pinned);
    pinning->pinned = plan_new(problem);
    plan_visit_days(problem, pinning->pinned, pinning->visited);
    int broken = 0;
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < problem->pin_count; i++) {
            const Pin *pin = &problem->pins[i];
            int own_pass = named_first && pin->sampler >= 0 ? 0 : 1;
            if (pass == own_pass && !keep_alone(pinning, pin))
                broken++;
        }
    return broken;
}

static bool insert(const Problem *problem, int slot, Tour *tour, Node site) {
    Insertion insertion = insertion_by_timing(problem, slot, tour, site, 0);
    if (insertion.added_s == COST_NEVER)
        return false;
    tour_insert(tour, insertion.position, site);
    return true;
}

/* Takes out the visits that are too near a pinned one of their site. Returns whether the tour is still possible. */
static bool remove_too_near(const Pinning *pinning, int slot) {
    const Problem *problem = pinning->problem;
    Tour *tour = &pinning->plan->tours[slot];
    int count = tour->count;
    for (int position = count - 1; position >= 0; position--) {
        Node site = tour->sites[position];
        if (tour_find(&pinning->pinned->tours[slot], site) < 0 &&
            !revisit_allows(&problem->sites[site].rule, &pinning->visited[site], problem_slot_day(problem, slot)))
            tour_remove(tour, position);
    }
    return tour->count == count || tour_is_possible(problem, slot, tour);
}

/* Gives the slot's tour its pinned visits. If they do not fit, it is built again around them. `others` is scratch. */
static void merge(const Pinning *pinning, int slot, Tour *others) {
    const Problem *problem = pinning->problem;
    Tour *tour = &pinning->plan->tours[slot];
    const Tour *pinned = &pinning->pinned->tours[slot];
    bool fits = remove_too_near(pinning, slot);
    for (int i = 0; i < pinned->count && fits; i++)
        if (tour_find(tour, pinned->sites[i]) < 0)
            fits = insert(problem, slot, tour, pinned->sites[i]);
    if (fits)
        return;
    tour_assign(others, tour->sites, tour->count);
    tour_assign(tour, pinned->sites, pinned->count);
    for (int i = 0; i < others->count; i++)
        if (tour_find(pinned, others->sites[i]) < 0)
            insert(problem, slot, tour, others->sites[i]);
}

static void keep_budgets(const Pinning *pinning) {
    const Problem *problem = pinning->problem;
    Plan *plan = pinning->plan;
    budgets_trim(problem, plan, pins_hold);
    /* What is held may be in a longer order than it was alone. */
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        const Tour *pinned = &pinning->pinned->tours[slot];
        if (tour->count == 0 || !budgets_allow(problem, plan, slot, tour_evaluate_in(problem, slot, tour)))
            tour_assign(tour, pinned->sites, pinned->count);
    }
    budgets_trim(problem, plan, NULL);
}

static void merge_all(const Pinning *pinning) {
    Tour others = {0};
    for (int slot = 0; slot < pinning->plan->days * pinning->plan->sampler_count; slot++)
        merge(pinning, slot, &others);
    free(others.sites);
    if (budgets_apply(pinning->problem))
        keep_budgets(pinning);
}

static bool plan_lacks_a_pinned_visit(const Pinning *pinning) {
    const Problem *problem = pinning->problem;
    for (const Pin *pin = problem->pins; pin < problem->pins + problem->pin_count; pin++)
        if (pin_is_kept(problem, pinning->pinned, pin) && !pin_is_kept(problem, pinning->plan, pin))
            return true;
    return false;
}

void pins_place(const Problem *problem, Plan *plan) {
    if (problem->pin_count == 0)
        return;
    Pinning pinning = {.problem = problem, .plan = plan, .visited = RAW_ARRAY(DaySet, problem->site_count)};
    /* A pin that may go to anyone can take the place of one that may not. */
    int broken = place_all_alone(&pinning, false);
    if (broken > 0 && place_all_alone(&pinning, true) >= broken)
        place_all_alone(&pinning, false);
    /* The plan may keep a pin in a tour that only its other stops make possible, and is then best left as it is. */
    if (plan_lacks_a_pinned_visit(&pinning))
        merge_all(&pinning);
    free(pinning.visited);
    plan_free(pinning.pinned);
}
