#include "solver/solve.h"

#include <math.h>
#include <stdlib.h>

#include "solver/construction/construction.h"
#include "solver/exact/exact.h"
#include "solver/rules/pins.h"
#include "solver/rules/revisit.h"
#include "solver/rules/rostering.h"
#include "solver/rules/timing.h"
#include "solver/search/previous.h"
#include "solver/search/search.h"
#include "solver/search/tidying.h"
#include "solver/splitting/splitting.h"

/* With no limit given, a construction still has to end: the largest problems would take hours. */
#define DEFAULT_CONSTRUCTION_LIMIT_S 600
/* What completing, checking and writing the roster will take, which must fit in the time limit too. */
#define FINISHING_S_PER_VISIT 4.5e-6

typedef Plan *Planner(const Problem *problem, const Options *options, Control *control, StoppedBy *stopped_by);

static double limit_of(const Options *options, const Control *control) {
    return options->time_limit_s > 0 ? options->time_limit_s : control->allowed_s;
}

/* Without rules of the clock, a method does not see that a long day's last stops fall on the next, which may be closed.
 */
static Plan *without_closed_nights(const Problem *problem, Plan *plan) {
    if (plan && problem->has_closures)
        plan_drop_impossible(problem, plan);
    return plan;
}

static bool is_possible(const Problem *problem, const Plan *plan) {
    for (int slot = 0; slot < plan->days * plan->sampler_count; slot++)
        if (!tour_is_possible(problem, slot, &plan->tours[slot]))
            return false;
    return true;
}

static Plan *construct_and_improve(const Problem *problem, const Options *options, Control *control,
                                   StoppedBy *stopped_by) {
    Planner *first_method = options->algorithm == ALGORITHM_PARTITION ? plan_by_splitting : construct;
    double deadline = control->deadline;
    if (options->time_limit_s == 0 && (options->iterations < 0 || options->improve))
        control_end_by(control, control->started_at + DEFAULT_CONSTRUCTION_LIMIT_S);
    if (!options->improve)
        return without_closed_nights(problem, first_method(problem, options, control, stopped_by));
    /* The iterations, and at least half of the time, are the search's. */
    Options first = *options;
    first.iterations = -1;
    if (isfinite(deadline))
        control_end_by(control, deadline - limit_of(options, control) / 2);
    Plan *start = without_closed_nights(problem, first_method(problem, &first, control, stopped_by));
    control->deadline = deadline;
    control->iterations = 0;
    control->permille = 0;
    Plan *plan = search(problem, options, start, NULL, control, stopped_by);
    plan_tidy(problem, options, plan, NULL);
    return plan;
}

/* `given` takes the place of `previous`, unless it is NULL. The caller frees `frozen`. */
static Plan *start_of(const Problem *problem, const Options *options, const Plan *given, bool **frozen) {
    Plan *start = previous_plan(problem);
    previous_continue(problem, options, start);
    *frozen = previous_frozen_slots(problem, start, options->freeze_days);
    for (int slot = 0; given && slot < start->days * start->sampler_count; slot++)
        if (!(*frozen)[slot])
            tour_assign(&start->tours[slot], given->tours[slot].sites, given->tours[slot].count);
    if (given)
        plan_drop_impossible(problem, start);
    pins_place(problem, start);
    return start;
}

static Plan *search_from(const Problem *problem, const Options *options, const Plan *given, Control *control,
                         StoppedBy *stopped_by) {
    bool *frozen;
    Plan *start = start_of(problem, options, given, &frozen);
    Plan *plan = search(problem, options, start, frozen, control, stopped_by);
    if (!control->cancel)
        plan_tidy(problem, options, plan, frozen);
    free(frozen);
    previous_restore_order(problem, plan);
    return plan;
}

/* The search stands in for a proof that was interrupted, or whose roster runs into a closed night. */
static Plan *prove(const Problem *problem, const Options *options, Control *control, StoppedBy *stopped_by) {
    Plan *plan = plan_exactly(problem, options, control);
    if (plan && is_possible(problem, plan))
        return plan;
    plan_free(plan);
    plan = search_from(problem, options, NULL, control, stopped_by);
    if (!control_must_end(control, stopped_by))
        *stopped_by = STOPPED_BY_ITERATIONS;
    return plan;
}

Solution *solution_new(const Problem *problem, Plan *plan, const Control *control, StoppedBy stopped_by) {
    Solution *solution = NEW_ARRAY(Solution, 1);
    solution->roster = roster_from_plan(problem, plan);
    solution->plan = plan;
    solution->verdict = check_roster(problem, &solution->roster);
    solution->shortfalls = shortfalls_explain(problem, solution->verdict.visited);
    for (int i = 0; i < problem->pin_count; i++)
        if (!pin_is_kept(problem, plan, &problem->pins[i]))
            shortfalls_add_pin(&solution->shortfalls, problem, &problem->pins[i]);
    solution->iterations = control->iterations;
    solution->stopped_by = stopped_by;
    solution->elapsed_s = control_now() - control->started_at;
    return solution;
}

Solution *solve_from(const Problem *problem, const Options *options, const Plan *start, Control *control) {
    double deadline =
        control->started_at + limit_of(options, control) - problem_usual_visits(problem) * FINISHING_S_PER_VISIT;
    control->deadline = deadline;
    StoppedBy stopped_by = STOPPED_BY_COMPLETION;
    Problem longer = problem_with_lookahead(problem);
    Planner *planner = options->algorithm == ALGORITHM_EXACT ? prove : construct_and_improve;
    Plan *plan = options->algorithm == ALGORITHM_SEARCH ? search_from(&longer, options, start, control, &stopped_by)
                                                        : planner(&longer, options, control, &stopped_by);
    if (control->cancel) {
        plan_free(plan);
        return NULL;
    }
    /* A solve that named no limit of either kind was stopped by its caller. */
    if (stopped_by == STOPPED_BY_TIME_LIMIT && control->deadline == deadline && options->time_limit_s == 0 &&
        options->iterations < 0)
        stopped_by = STOPPED_BY_REQUEST;

    Solution *solution = solution_new(problem, plan, control, stopped_by);
    if ((options->algorithm == ALGORITHM_EMSAM || options->algorithm == ALGORITHM_GPMSAM) && !options->improve)
        shortfalls_blame_method(&solution->shortfalls, problem);
    control->best_total_s = solution->verdict.summary.total_s;
    control->best_shortfall = solution->verdict.summary.shortfall;
    control->permille = 1000;
    return solution;
}

Solution *solve(const Problem *problem, const Options *options, Control *control) {
    return solve_from(problem, options, NULL, control);
}

Plan *solve_by_mending(const Problem *problem, const Options *options, const Plan *given, const Control *control) {
    Problem longer = problem_with_lookahead(problem);
    bool *frozen;
    Plan *plan = start_of(&longer, options, given, &frozen);
    search_mend(&longer, options, plan, frozen, control);
    free(frozen);
    return plan;
}

void solution_free(Solution *solution) {
    if (!solution)
        return;
    plan_free(solution->plan);
    roster_release(&solution->roster);
    verdict_release(&solution->verdict);
    free(solution->shortfalls.items);
    free(solution);
}
