#include "solver/mending/urgent.h"

#include <stdlib.h>

#include "solver/base/ranked.h"
#include "solver/rules/insertion.h"
#include "solver/rules/loads.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"
#include "solver/search/previous.h"
#include "solver/search/search.h"

/* Each trial mends and scores a whole plan, and the caller is waiting. */
enum { TRIALS_IN_A_DAY = 3, MOST_TRIALS = 12 };

typedef struct {
    const Problem *problem;
    const Options *options;
    Node request;
    const Control *control;
    Plan *start, *best;
    PlanScore best_score;
    Cost others_shortfall; /* weighted, at the start */
    DaySet *visited;
    bool *frozen;
    int trials;
    bool best_is_harmless;
} Placing;

static bool insert(const Placing *placing, int slot, Tour *tour, Node site) {
    Insertion insertion = insertion_by_timing(placing->problem, slot, tour, site, 0);
    bool fits = insertion.added_s < COST_NEVER &&
                (!placing->problem->has_week_limits ||
                 insertion.added_s + tour_time(placing->problem, slot, tour->sites, tour->count, NULL) <=
                     loads_room_in_week(placing->problem, placing->start, slot));
    if (fits)
        tour_insert(tour, insertion.position, site);
    return fits;
}

/* The weighted shortfall that the site would gain without this visit. */
static Cost need_of(const Placing *placing, Node site, Day day) {
    const Site *rules = &placing->problem->sites[site];
    DaySet without = placing->visited[site];
    day_set_remove(&without, day);
    /* A visit that can wait for the next day is easier to move than one that cannot. */
    if (day + 1 < placing->problem->days)
        day_set_add(&without, day + 1);
    int days = placing->problem->days;
    return (Cost)rules->priority * (revisit_shortfall(&rules->rule, &without, days) -
                                    revisit_shortfall(&rules->rule, &placing->visited[site], days));
}

/* Takes routine stops out, the least needed first, until the request fits; then puts back those that still do. */
static bool insert_by_force(const Placing *placing, int slot, Tour *tour) {
    int count = 0, taken = 0;
    Ranked *routine = NEW_ARRAY(Ranked, tour->count);
    for (int i = 0; i < tour->count; i++)
        if (!problem_is_request(placing->problem, tour->sites[i]) && !pins_hold(placing->problem, slot, tour->sites[i]))
            routine[count++] =
                (Ranked){need_of(placing, tour->sites[i], slot / placing->problem->sampler_count) * MAX_LEG_S -
                             placing->problem->places[tour->sites[i]].service_s,
                         tour->sites[i]};
    ranked_sort(routine, count);
    bool fits = false;
    while (!fits && taken < count) {
        int position = 0;
        while (tour->sites[position] != routine[taken].item)
            position++;
        tour_remove(tour, position);
        taken++;
        fits = tour_time(placing->problem, slot, tour->sites, tour->count, NULL) < COST_NEVER &&
               insert(placing, slot, tour, placing->request);
    }
    while (fits && taken > 0)
        insert(placing, slot, tour, routine[--taken].item);
    free(routine);
    return fits;
}

static Cost shortfall_of_others(const Placing *placing, PlanScore score, Day request_day) {
    const Site *request = &placing->problem->sites[placing->request];
    return score.weighted_shortfall - (Cost)request->priority * GREATER(request_day - GREATER(request->rule.due, 0), 0);
}

/* Tries the plan with that tour in the slot, and returns whether no other site is the worse for it. */
static bool try_tour(Placing *placing, int slot, const Tour *tour) {
    const Problem *problem = placing->problem;
    Plan *plan = plan_new(problem);
    plan_assign(plan, placing->start);
    tour_assign(&plan->tours[slot], tour->sites, tour->count);

    placing->frozen[slot] = true;
    if (tour->count <= placing->start->tours[slot].count)
        search_mend(problem, placing->options, plan, placing->frozen, placing->control);
    placing->frozen[slot] = false;
    placing->trials++;
    PlanScore score = plan_score(problem, plan);
    bool is_harmless = shortfall_of_others(placing, score, slot / problem->sampler_count) <= placing->others_shortfall;
    bool is_first = placing->best == placing->start;
    /* Only a request of raised priority may make a routine visit late, and only if that is less shortfall. */
    bool is_tie = score.weighted_shortfall == placing->best_score.weighted_shortfall;
    bool is_better = is_tie && is_harmless != placing->best_is_harmless
                         ? is_harmless
                         : plan_score_is_better(placing->options, score, placing->best_score);
    bool is_allowed = is_harmless || problem->sites[placing->request].priority > 1;
    if (is_allowed && (is_better || (is_tie && is_first))) {
        placing->best_is_harmless = is_harmless;
        plan_free(is_first ? NULL : placing->best);
        placing->best = plan;
        placing->best_score = score;
    } else {
        plan_free(plan);
    }
    return is_harmless;
}

/* Makes the slot's tour with the request in it, if there is one. */
static bool make_tour(const Placing *placing, int slot, bool by_force, Tour *tour) {
    const Problem *problem = placing->problem;
    tour_assign(tour, placing->start->tours[slot].sites, placing->start->tours[slot].count);
    if (!problem_works(problem, slot % problem->sampler_count, slot / problem->sampler_count))
        return false;
    return by_force ? insert_by_force(placing, slot, tour) : insert(placing, slot, tour, placing->request);
}

static bool try_day(Placing *placing, Day day, bool by_force) {
    const Problem *problem = placing->problem;
    Ranked slots[MAX_SAMPLERS];
    Tour tour = {0};
    int count = 0;
    for (int slot = problem_slot(problem, day, 0); slot < problem_slot(problem, day + 1, 0); slot++) {
        const Tour *before = &placing->start->tours[slot];
        if (!make_tour(placing, slot, by_force, &tour))
            continue;
        Cost added = tour_time(problem, slot, tour.sites, tour.count, NULL) -
                     tour_time(problem, slot, before->sites, before->count, NULL);
        slots[count++] = (Ranked){(Cost)(before->count + 1 - tour.count) * MAX_LEG_S + added, slot};
    }
    ranked_sort(slots, count);
    bool is_placed = false;
    for (int i = 0; i < LESSER(count, by_force ? TRIALS_IN_A_DAY : 1); i++) {
        make_tour(placing, slots[i].item, by_force, &tour);
        is_placed |= try_tour(placing, slots[i].item, &tour);
    }
    free(tour.sites);
    return is_placed;
}

/* Whatever has happened since the roster was made is mended first, so that the request is not blamed for it. */
static void mend_start(Placing *placing) {
    Problem without = *placing->problem;
    Node request = placing->request;
    without.sites = RAW_ARRAY(Site, without.site_count);
    COPY_ARRAY(without.sites, placing->problem->sites, without.site_count);
    without.sites[request].rule.first_allowed = without.sites[request].rule.due = MAX_DAYS;
    pins_place(&without, placing->start);
    search_mend(&without, placing->options, placing->start, placing->frozen, placing->control);
    free(without.sites);
}

Plan *urgent_plan(const Problem *problem, const Options *options, Node request, const Control *control) {
    Placing placing = {.problem = problem,
                       .options = options,
                       .request = request,
                       .control = control,
                       .start = previous_plan(problem),
                       .visited = NEW_ARRAY(DaySet, problem->site_count),
                       .frozen = NEW_ARRAY(bool, (int64_t)problem->days * problem->sampler_count)};
    mend_start(&placing);
    plan_visit_days(problem, placing.start, placing.visited);
    placing.best = placing.start;
    placing.best_score = plan_score(problem, placing.start);
    placing.others_shortfall = shortfall_of_others(&placing, placing.best_score, problem->days);
    const RevisitRule *rule = &problem->sites[request].rule;
    for (Day day = 0; day < problem->days; day++)
        if (problem_is_open(problem, request, day) && revisit_allows(rule, &placing.visited[request], day) &&
            (try_day(&placing, day, false) || (placing.trials < MOST_TRIALS && try_day(&placing, day, true))))
            break;
    free(placing.frozen);
    free(placing.visited);
    plan_free(placing.best == placing.start ? NULL : placing.start);
    return placing.best;
}

static bool is_previous(const Problem *problem, Node leader, Day day) {
    for (int i = 0; i < problem->previous_count; i++)
        if (problem->previous[i].site == leader && problem->previous[i].day == day)
            return true;
    return false;
}

static void remove_after(const Problem *problem, Plan *plan, Node site, Day day) {
    for (int slot = problem_slot(problem, day + 1, 0); slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        int position = tour_find(tour, site);
        if (position < 0 || pins_hold(problem, slot, site))
            continue;
        Cost before = tour_time(problem, slot, tour->sites, tour->count, NULL);
        tour_remove(tour, position);
        if (tour_time(problem, slot, tour->sites, tour->count, NULL) > before)
            tour_insert(tour, position, site);
    }
}

/* Where a visit has just been moved and its site then falls short, its later visits are chosen again. Those that can
 * stay do, as a change has its price. */
static void let_later_visits_follow(const Problem *problem, Plan *plan) {
    DaySet *visited = RAW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, plan, visited);
    for (const Pin *pin = problem->pins; pin && pin < problem->pins + problem->pin_count; pin++)
        for (Node site = pin->site; pin->instead_of != NO_DAY && site < pin->site + pin_site_count(problem, pin);
             site++)
            if (revisit_shortfall(&problem->sites[site].rule, &visited[site], problem->days) > 0 &&
                is_previous(problem, problem->sites[site].leader, pin->instead_of))
                remove_after(problem, plan, site, pin->day);
    free(visited);
}

Plan *mended_plan(const Problem *problem, const Options *options, const Control *control) {
    Plan *plan = previous_plan(problem);
    pins_place(problem, plan);
    let_later_visits_follow(problem, plan);
    search_mend(problem, options, plan, NULL, control);
    return plan;
}
