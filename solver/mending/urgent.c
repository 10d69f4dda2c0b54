#include "solver/mending/urgent.h"

#include <assert.h>

#include "solver/base/ranked.h"
#include "solver/rules/insertion.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/score.h"
#include "solver/rules/timing.h"
#include "solver/search/previous.h"
#include "solver/search/search.h"

/* Each trial mends and scores a whole plan, and the caller is waiting. */
enum { TRIALS_IN_A_DAY = 3, MOST_TRIALS = 12 };

/* Whether routine stops may be ejected from a tour to make room. */
typedef enum { WITHOUT_EJECTION, WITH_EJECTION } Ejection;

/* A plan with the request in it. */
typedef struct {
    Plan *plan;
    PlanScore score;
    bool is_harmless; /* no other site falls shorter for it */
} Trial;

typedef struct {
    const Problem *problem;
    const Options *options;
    const Control *control;
    Node request;
    Plan *start;           /* without the request */
    DaySet *visited;       /* in that */
    Cost others_shortfall; /* likewise, and weighted */
    Trial best;            /* with no plan, and the start's score, until one is taken */
    bool *frozen;          /* by slot */
    int trial_count;
} Urgent;

static bool insert(const Urgent *urgent, int slot, Tour *tour, Node site) {
    Insertion insertion = insertion_within_budgets(urgent->problem, urgent->start, slot, tour, site);
    if (insertion.added_s == COST_NEVER)
        return false;
    tour_insert(tour, insertion.position, site);
    return true;
}

/* The weighted shortfall that the site would gain if this visit waited for the next day. */
static Cost need_of(const Urgent *urgent, Node node, Day day) {
    const Site *site = &urgent->problem->sites[node];
    int days = urgent->problem->days;
    DaySet put_off = urgent->visited[node];
    day_set_remove(&put_off, day);
    if (day + 1 < days)
        day_set_add(&put_off, day + 1);
    int gained =
        revisit_shortfall(&site->rule, &put_off, days) - revisit_shortfall(&site->rule, &urgent->visited[node], days);
    return (Cost)site->priority * gained;
}

/* Lists the tour's routine stops, the least needed first and then the longest. Returns how many. */
static int list_ejectable(const Urgent *urgent, int slot, const Tour *tour, Ranked *ejectable) {
    const Problem *problem = urgent->problem;
    int count = 0;
    for (int i = 0; i < tour->count; i++) {
        Node site = tour->sites[i];
        if (problem_is_request(problem, site) || pins_hold(problem, slot, site))
            continue;
        Cost need = need_of(urgent, site, problem_slot_day(problem, slot));
        ejectable[count++] = (Ranked){need * MAX_LEG_S - problem->places[site].service_s, site};
    }
    ranked_sort(ejectable, count);
    return count;
}

/* Ejects routine stops until the request fits, and then puts back those that still do. */
static bool insert_by_ejection(const Urgent *urgent, int slot, Tour *tour) {
    Ranked *ejectable = NEW_ARRAY(Ranked, tour->count);
    int count = list_ejectable(urgent, slot, tour, ejectable);
    int ejected = 0;
    bool fits = false;
    for (; !fits && ejected < count; ejected++) {
        int position = tour_find(tour, ejectable[ejected].item);
        assert(position >= 0);
        tour_remove(tour, position);
        fits = tour_is_possible(urgent->problem, slot, tour) && insert(urgent, slot, tour, urgent->request);
    }
    if (fits)
        for (int i = ejected - 1; i >= 0; i--)
            insert(urgent, slot, tour, ejectable[i].item);
    free(ejectable);
    return fits;
}

/* Makes the slot's tour with the request in it, if there is one. */
static bool make_tour(const Urgent *urgent, int slot, Ejection ejection, Tour *tour) {
    const Problem *problem = urgent->problem;
    if (!problem_works(problem, slot % problem->sampler_count, problem_slot_day(problem, slot)))
        return false;
    tour_assign(tour, urgent->start->tours[slot].sites, urgent->start->tours[slot].count);
    if (ejection == WITH_EJECTION)
        return insert_by_ejection(urgent, slot, tour);
    return insert(urgent, slot, tour, urgent->request);
}

static Cost shortfall_of_others(const Urgent *urgent, PlanScore score, Day request_day) {
    const Site *request = &urgent->problem->sites[urgent->request];
    Day due = GREATER(request->rule.due, 0);
    Cost days_late = GREATER(request_day - due, 0);
    return score.terms.of[TERM_SHORTFALL] - request->priority * days_late;
}

/* The start with that tour in the slot, and with other places found for any stops that it ejected. */
static Trial make_trial(Urgent *urgent, int slot, const Tour *tour) {
    const Problem *problem = urgent->problem;
    Trial trial = {.plan = plan_new(problem)};
    plan_assign(trial.plan, urgent->start);
    tour_assign(&trial.plan->tours[slot], tour->sites, tour->count);
    bool has_ejected = tour->count <= urgent->start->tours[slot].count;
    if (has_ejected) {
        urgent->frozen[slot] = true;
        search_mend(problem, urgent->options, trial.plan, urgent->frozen, urgent->control);
        urgent->frozen[slot] = false;
    }
    trial.score = plan_score(problem, trial.plan);
    trial.is_harmless =
        shortfall_of_others(urgent, trial.score, problem_slot_day(problem, slot)) <= urgent->others_shortfall;
    urgent->trial_count++;
    return trial;
}

static bool beats_best(const Urgent *urgent, const Trial *trial) {
    const Trial *best = &urgent->best;
    /* Only a request of raised priority may make a routine visit late, and only if that is no more shortfall. */
    if (!trial->is_harmless && urgent->problem->sites[urgent->request].priority <= 1)
        return false;
    if (trial->score.terms.of[TERM_SHORTFALL] == best->score.terms.of[TERM_SHORTFALL]) {
        if (!best->plan)
            return true;
        if (trial->is_harmless != best->is_harmless)
            return trial->is_harmless;
    }
    return plan_score_is_better(urgent->options, trial->score, best->score);
}

/* Returns whether no other site is the worse for that tour. */
static bool try_tour(Urgent *urgent, int slot, const Tour *tour) {
    Trial trial = make_trial(urgent, slot, tour);
    if (beats_best(urgent, &trial)) {
        plan_free(urgent->best.plan);
        urgent->best = trial;
    } else {
        plan_free(trial.plan);
    }
    return trial.is_harmless;
}

/* Lower is tried sooner: by the stops that the tour has ejected, and then by what it adds to the terms. */
static Cost rank_of(const Urgent *urgent, int slot, const Tour *tour) {
    const Tour *before = &urgent->start->tours[slot];
    Weights weights = weights_of_moves(urgent->options);
    Terms added = {0};
    terms_change_tour(&added, &weights, tour_evaluate_in(urgent->problem, slot, before),
                      tour_evaluate_in(urgent->problem, slot, tour));
    Cost ejected = before->count + 1 - tour->count;
    return ejected * MAX_LEG_S + terms_cost(&added, &weights);
}

/* Returns whether some tour of that day takes the request with no harm to other sites. */
static bool try_day(Urgent *urgent, Day day, Ejection ejection) {
    const Problem *problem = urgent->problem;
    Ranked slots[MAX_SAMPLERS];
    Tour tour = {0};
    int count = 0;
    for (int slot = problem_slot(problem, day, 0); slot < problem_slot(problem, day + 1, 0); slot++)
        if (make_tour(urgent, slot, ejection, &tour))
            slots[count++] = (Ranked){rank_of(urgent, slot, &tour), slot};
    ranked_sort(slots, count);
    int most_trials = ejection == WITH_EJECTION ? TRIALS_IN_A_DAY : 1;
    bool is_placed = false;
    for (int i = 0; i < LESSER(count, most_trials); i++) {
        make_tour(urgent, slots[i].item, ejection, &tour);
        if (try_tour(urgent, slots[i].item, &tour))
            is_placed = true;
    }
    free(tour.sites);
    return is_placed;
}

static void try_days(Urgent *urgent) {
    const Problem *problem = urgent->problem;
    Node request = urgent->request;
    for (Day day = 0; day < problem->days; day++) {
        if (!problem_is_open(problem, request, day) ||
            !revisit_allows(&problem->sites[request].rule, &urgent->visited[request], day))
            continue;
        if (try_day(urgent, day, WITHOUT_EJECTION))
            return;
        if (urgent->trial_count < MOST_TRIALS && try_day(urgent, day, WITH_EJECTION))
            return;
    }
}

/* Whatever has happened since the roster was made is mended first, so that the request is not blamed for it. */
static void mend_start(Urgent *urgent) {
    Problem without = *urgent->problem;
    without.sites = RAW_ARRAY(Site, without.site_count);
    COPY_ARRAY(without.sites, urgent->problem->sites, without.site_count);
    RevisitRule *rule = &without.sites[urgent->request].rule;
    rule->first_allowed = MAX_DAYS;
    rule->due = MAX_DAYS;
    pins_place(&without, urgent->start);
    search_mend(&without, urgent->options, urgent->start, urgent->frozen, urgent->control);
    free(without.sites);
}

Plan *urgent_plan(const Problem *problem, const Options *options, Node request, const Control *control) {
    assert(request != NO_NODE && problem_is_request(problem, request));
    Urgent urgent = {.problem = problem,
                     .options = options,
                     .control = control,
                     .request = request,
                     .start = previous_plan(problem),
                     .visited = NEW_ARRAY(DaySet, problem->site_count),
                     .frozen = NEW_ARRAY(bool, (int64_t)problem->days * problem->sampler_count)};
    mend_start(&urgent);
    plan_visit_days(problem, urgent.start, urgent.visited);
    urgent.best.score = plan_score(problem, urgent.start);
    urgent.others_shortfall = shortfall_of_others(&urgent, urgent.best.score, problem->days);
    try_days(&urgent);
    free(urgent.frozen);
    free(urgent.visited);
    if (!urgent.best.plan)
        return urgent.start;
    plan_free(urgent.start);
    return urgent.best.plan;
}

static bool is_previous(const Problem *problem, Node leader, Day day) {
    for (int i = 0; i < problem->previous_count; i++)
        if (problem->previous[i].site == leader && problem->previous[i].day == day)
            return true;
    return false;
}

/* But for those that are pinned, or without which their tour would be longer. */
static void remove_visits_after(const Problem *problem, Plan *plan, Node site, Day day) {
    for (int slot = problem_slot(problem, day + 1, 0); slot < plan->days * plan->sampler_count; slot++) {
        Tour *tour = &plan->tours[slot];
        int position = tour_find(tour, site);
        if (position < 0 || pins_hold(problem, slot, site))
            continue;
        TourEval before = tour_evaluate_in(problem, slot, tour);
        tour_remove(tour, position);
        if (tour_evaluate_in(problem, slot, tour).duration_s > before.duration_s)
            tour_insert(tour, position, site);
    }
}

/* Where a visit has just been moved and its site then falls short, its later visits are chosen again. Those that can
 * stay do, as a change has its price. */
static void let_later_visits_follow(const Problem *problem, Plan *plan) {
    DaySet *visited = RAW_ARRAY(DaySet, problem->site_count);
    plan_visit_days(problem, plan, visited);
    for (int i = 0; i < problem->pin_count; i++) {
        const Pin *pin = &problem->pins[i];
        if (pin->instead_of == NO_DAY || !is_previous(problem, problem->sites[pin->site].leader, pin->instead_of))
            continue;
        for (Node site = pin->site; site < pin->site + pin_site_count(problem, pin); site++)
            if (revisit_shortfall(&problem->sites[site].rule, &visited[site], problem->days) > 0)
                remove_visits_after(problem, plan, site, pin->day);
    }
    free(visited);
}

Plan *mended_plan(const Problem *problem, const Options *options, const Control *control) {
    Plan *plan = previous_plan(problem);
    pins_place(problem, plan);
    let_later_visits_follow(problem, plan);
    search_mend(problem, options, plan, NULL, control);
    return plan;
}
